fun f() {
  sort {
      a, b ->
    a - b
  }
}
