void f() {
  a();
#if B
{
  int c;
  d(c);
}
#endif
}
