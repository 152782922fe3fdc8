struct Item {
  name: String,
  price: u32,
  tax: u32,
}

impl Item {
  #[inline]
  fn total(&self, mode: Mode) -> u32 {
    let net = self.price;
    let tax = self.tax;
    let all = net + tax;
    match mode {
      Mode::Net => net,
      Mode::Tax => tax,
      Mode::All => {
        log(all);
        all
      }
    }
  }
}
