struct Cart
  owner::String
  prices::Vector{Int}
  limit::Int
end

function total(cart::Cart; discount = 0)
  last = cart.prices[end]
  cheap = [price for price in cart.prices if price < last]
  label = "$(cart.owner) end"

  for price in cheap
    check(price')
    println(label)
    touch(cart)
  end
  return sum(cheap) - discount
end
