fun f() {
  lock(door)
  leave()
  do {
    knock()
  }
  while (isShut)
  enter()
}
