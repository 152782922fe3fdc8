class A {
  Object b() => {
        1: 2,
      };
}
