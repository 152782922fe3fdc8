interface A
  extends
    B,
    C {
  d: E;
}
