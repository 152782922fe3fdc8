{ # all of it
f() {
  a
}
f
}
