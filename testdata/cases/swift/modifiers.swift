struct Cart {
  public static func
    empty() -> Cart
  var total: Int
    { sum(items) }
}
