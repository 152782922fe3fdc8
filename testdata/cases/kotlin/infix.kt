fun f() {
  a() xor
    b
  c { } returns
    d
}
