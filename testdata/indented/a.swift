enum Mode {
  case net
  case tax
  case all
}

func total(_ items: [Item], mode: Mode) -> Int {
  var sum = 0
  items.forEach { item in
    log(item)
    check(item)
    sum += item.price
  }
  switch mode {
  case .net: return sum
  case .tax: return 0
  default: return sum
  }
}

extension Basket: CustomStringConvertible {
  @discardableResult
  func total(after discount: Discount?) throws -> Int {
    let label = "total \(lines.count) {"
    let prices = lines
      .filter { $0.isActive }
      .map(\.price)

    guard let discount else {
      log(label)
      touch()
      return prices.reduce(0, +)
    }

    queue.async { [weak self] in
      self?.lock()
      self?.use(discount)
      self?.unlock()
    }
    return 0
  }
}
