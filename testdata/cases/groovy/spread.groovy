names = shops
  *.owner
  *.name
if (names) {
  greet(names)
}
