def a
  b
<<-END
c
END
end
