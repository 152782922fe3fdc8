fun f() {
  assertThat {
      b()
    }
    .c()
}
