fun f() {
  val bit = 1
flags = flags or bit
  save(flags)
}
