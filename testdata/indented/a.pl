sub total {
  my ($items) = @_;
  my $sum = 0;
  my $names = {
    one => 1,
    two => 2,
    three => 3,
  };
  for my $item (@$items) {
    check($item);
    record($item);
    $sum += $item->{price};
  }
  return $sum;
}
