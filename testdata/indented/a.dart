class Cart {
  int total(List<Item> items) {
    var sum = 0;
    for (final item in items) {
      log(item);
      check(item);
      sum += item.price;
    }
    return sum;
  }
}
