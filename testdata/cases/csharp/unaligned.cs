var a = new A
{
  {100, new B {
      2,
      3
    }
  }
};
