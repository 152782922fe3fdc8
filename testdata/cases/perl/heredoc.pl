sub a {
  b();
print <<END;
c
END
}
