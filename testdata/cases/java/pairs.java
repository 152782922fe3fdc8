void f() {
  of(
      a(), b,
      c(),
          d,
      e(), g);
}
