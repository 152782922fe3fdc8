void f() {
  switch (a) {
    case B -> new int[]{
        1, 2};
  }
}
