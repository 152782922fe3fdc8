def "adds"() {
  def sum = new Adder()
  expect: sum(a, b) == 3
  where:
    a << [1, 2]
    b << [2, 1]
}
