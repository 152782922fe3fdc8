func f() {
  guard
    let a = b,
  let c = d,
    let e = g
  else {
    return
  }
}
