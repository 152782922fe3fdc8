fun f() {
  object :
    Listener(
      name,
    ) {
    override fun run() = go()
  }
}
