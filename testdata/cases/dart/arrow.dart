class A {
  Map b() => {
        1: 2,
      };
}
