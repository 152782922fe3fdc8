namespace a {
namespace b {
namespace c {
void f() {
  g();
  }
}
}
}
