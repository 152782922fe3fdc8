val a: B
  @C(26) get() = d(e)
fun f() {
  g()
}
