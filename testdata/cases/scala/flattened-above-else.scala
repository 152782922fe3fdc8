def f() = {
val size =
  if (big) 9
  else 1
size
}
