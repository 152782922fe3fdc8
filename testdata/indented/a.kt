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

data class Line(
  val name: String,
  val price: Int,
  val count: Int = 1,
)

fun describe(lines: List<Line>): String {
  val names = lines
    .filter { it.count > 0 }
    .map { line -> "${line.name} {" }

  lines.forEach { line ->
    check(line.price >= 0)
    check(line.count >= 0)
    log(line)
  }

  return when (names.size) {
    0 -> "empty"
    1 -> names.first()
    else -> names.joinToString()
  }
}
