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

local function watch(keys, callback)
  local label = "end }"
  local seen = {}
  local count = 0

  each(keys, function(key)
    seen[key] = true
    count = count + 1
    callback(key, label)
  end)

  repeat
    count = count - 1
    poll(seen)
    sleep(1)
  until count == 0
end
