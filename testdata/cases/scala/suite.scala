def f() = {
  for (s <- xs)
    a(s)
    b(s)
}
