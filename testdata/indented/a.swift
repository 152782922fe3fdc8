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
