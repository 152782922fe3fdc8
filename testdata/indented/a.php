<?php

class Cart
{
  #[Pure]
  public function total(array $items): int
  {
    $names = [
      'one' => 1,
      'two' => 2,
      'three' => 3,
    ];
    foreach ($items as $item) {
      $this->log($item);
      $this->check($item);
      $sum += $item->price;
    }

    return $sum;
  }
}
