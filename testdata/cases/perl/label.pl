sub f {
  a();
ALL: for (@b) {
    c();
  }
}
