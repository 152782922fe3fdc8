interface Shop {
  new <
    Item,
    Price,
  >(item: Item): Price;
}
const Cart =
  @observable
  class {};
