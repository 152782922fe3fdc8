object Shop {
  def total: Int =
      items.sum
}
