fun fee(total: Int): Int {
  val rate = if (total > 50)
    low(total)
  else
    high(total)
  when (rate) {
    is Zero ->
      if (isMember) refund()
      else charge()
    else -> charge()
  }
  return rate
}
