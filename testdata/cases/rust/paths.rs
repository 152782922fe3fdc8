fn f() {
  let a: fn(
    Result<
      <A as B>::C,
      D,
    >,
  ) = b;
}
