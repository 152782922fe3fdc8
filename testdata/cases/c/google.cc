void f(
    int a) {
  int b[] = {
      1, 2,
  };
}
