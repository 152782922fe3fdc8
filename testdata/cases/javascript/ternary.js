const x = c
  ? {
      a: 1,
    }
  : 2;
if (a) {
  b();
}
