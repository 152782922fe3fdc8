function Get-Total($Items) {
  $names = @{
    One = 1
    Two = 2
    Three = 3
  }
  foreach ($item in $Items) {
    Test-Item $item -PassThru
    Write-Verbose $item
    $sum += $item.Price
  }
  $sum
}
