template <typename T,
          int N = 0>
void f() {
  b();
}
