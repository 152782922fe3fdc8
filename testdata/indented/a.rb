class Cart
  def total(items, mode)
    sum = 0
    items.each do |item|
      log item
      check item
      sum += item.price if item.sold?
    end
    case mode
    when :net
      first
      second
      third
    else
      sum
    end
  rescue Error
    0
  end
end
