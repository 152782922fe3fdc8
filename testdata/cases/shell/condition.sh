f() {
  while
    a
    b && {
      c
    }
  do
    d
  done
}
