class Cart {
  private int sum;
  private int tax;
  private int count;

  @Override
  public int total(List<Item> items) {
    items.forEach(item -> {
      sum += item.price();
      tax += item.tax();
      count++;
    });
    try {
      save();
    } catch (IOException error) {
      log(error);
    }
    return sum;
  }
}
