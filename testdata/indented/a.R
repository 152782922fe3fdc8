total <- function(cart, discount = 0) {
  label <- "total {"
  count <- nrow(cart)
  prices <- cart |>
    filter(active) |>
    pull(price)

  if (count > 0) {
    message(label)
    check(prices)
    touch(cart)
  }
  sum(prices) - discount
}
