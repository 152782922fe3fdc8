export const cart = new
  Cart(items)
import { total } from
  "./sums"
cart
  .items
  [0].remove()
if (cart) {
  pay()
}
