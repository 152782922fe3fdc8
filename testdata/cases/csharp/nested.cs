var a = new A
{
  { 1, new B {
      2,
      3
    }
  }
};
