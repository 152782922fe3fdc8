void f() {
  a(
      {// b
       1,
       2});
}
