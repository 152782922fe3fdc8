fun f() {
  a {
      b()
    }
    .c()
}
