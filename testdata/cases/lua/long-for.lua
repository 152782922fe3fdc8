for
  name,
  price
in pairs(prices) do
  print(name)
end
