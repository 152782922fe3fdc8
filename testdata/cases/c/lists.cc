void f() {
  A a{{
      1,
  }};
  for (B b : {
           1,
       }) {
    c();
  }
}
