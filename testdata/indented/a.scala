object Cart {
  val limit = 3
  val name = "a"
  val size = 1

  def total(items: List[Item]): Int = {
    val prices = items.map { item =>
      log(item)
      check(item)
      item.price
    }
    prices match {
      case Nil => 0
      case one :: Nil => one
      case _ => prices.sum
    }
  }
}
