object Shop {
  def fee(total: Int) = {
    val rate = if (total > 50)
      low(total)
    else high(total)
    if (rate > 9) warn(
      rate
    )
    rate match {
      case Some(part)
          if part > 0 =>
        charge(part)
      case _ => waive()
    }
  }
}
