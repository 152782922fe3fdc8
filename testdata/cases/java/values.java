void f(
    @Values({
          1,
          2
        })
        int a) {
  b();
}
