type A = Flat<
  {
    a: B;
  } & {
    c: D;
  }
>;
