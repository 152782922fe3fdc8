local function total(items)
  local names = {
    one = 1,
    two = 2,
    three = 3,
  }
  for _, item in ipairs(items) do
    if item.sold then
      check(item)
      record(item)
      sum = sum + item.price
    else
      skip(item)
    end
  end
end
