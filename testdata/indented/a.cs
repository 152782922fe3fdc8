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

public sealed class Basket<T> : IEnumerable<T>
  where T : class
{
  [Obsolete("Use Lines")]
  public int Count { get; private set; }

  public async Task<decimal> TotalAsync(CancellationToken token)
  {
    var prices = lines
      .Where(line => line.IsActive)
      .Select(line => line.Price);
    var label = $"{Count} items }}";
    var total = 0m;

    foreach (var price in prices)
    {
      token.ThrowIfCancellationRequested();
      total += await Convert(price);
      Log(label);
    }

    return total switch
    {
      0 => Free,
      1 => Cheap,
      _ => total,
    };
  }
}
