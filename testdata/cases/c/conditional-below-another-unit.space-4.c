void f() {
  a();
  b();
  c();
    d();
#if A
    e();
#else
    g();
#endif
}
