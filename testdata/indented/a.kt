class Cart(private val items: List<Item>) {
  fun total(mode: Mode): Int {
    var sum = 0
    var tax = 0
    items.forEach { item ->
      sum += item.price
      tax += item.tax
      assertSound(item)
    }
    return when (mode) {
      Mode.NET -> sum
      Mode.TAX -> tax
      else -> sum + tax
    }
  }
}
