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

class Invoice < Document
  STATES = %w[draft sent paid].freeze

  def total(discount: nil)
    return 0 if lines.empty?

    sum = lines
      .reject { |line| line.free? }
      .sum(&:price)

    lines.each do |line|
      line.check!
      log "#{line.name} end"
      line.touch
    end

    unless discount.nil?
      sum -= discount.amount
      discount.use!
      notify(discount)
    end
    sum
  rescue KeyError => error
    report(error)
  end
end
