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

impl<'a, T> Basket<'a, T>
where
  T: Priced + Clone,
{
  #[must_use]
  pub fn total(&'a self) -> Result<u32, Error> {
    let brace = '{';
    let label = r#"total "}""#;
    let sum = self
      .lines
      .iter()
      .map(|line| line.price())
      .sum();

    if let Some(limit) = self.limit {
      check(sum, limit)?;
      log(label, brace);
      self.touch();
    }

    match sum {
      0 => Err(Error::Empty),
      1 => Err(Error::TooSmall),
      _ => Ok(sum),
    }
  }
}
