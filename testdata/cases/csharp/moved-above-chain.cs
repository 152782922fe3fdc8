void F()
{
  Go();
var a = b.Select(c => new D
{
  E = c
})
    .ToArray();
}
