namespace Shop
{
  public class Cart
  {
    [Obsolete]
    public int Total(Item[] items)
    {
      var sum = 0;
      var tax = 0;
      var copy = new Cart
      {
        Owner = owner,
        Limit = 3,
        Open = true,
      };
      foreach (var item in items)
      {
        sum += item.Price;
        tax += item.Tax;
        Log(item);
      }
      return sum + tax;
    }
  }
}
