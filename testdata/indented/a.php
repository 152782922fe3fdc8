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

final class Invoice extends Document implements Countable
{
  #[Required]
  private array $lines = [];

  public function total(?Discount $discount = null): int
  {
    $label = "total {$this->number} }";
    $prices = array_map(
      static fn (Line $line) => $line->price,
      $this->lines,
    );

    foreach ($prices as $index => $price) {
      $this->log($label);
      $this->check($index);
      $this->sum += $price;
    }

    return match (true) {
      $discount === null => $this->sum,
      $discount->isFull() => 0,
      default => $discount->apply($this->sum),
    };
  }
}
