void f() {
  if (a) {
    { int b;
      c(b);
  } }
}
