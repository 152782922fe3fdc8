f(
  <A
    b
    c
  // d
  // e
  // f
  />
);
