import os
from a import (
  first,
  second,
  third,
)

class Store:
  limit = 3
  name = "a"
  size = 1

  def load(self, path):
    found = {
      "one": 1,
      "two": 2,
      "three": 3,
    }
    for name in os.listdir(path):
      if name in found:
        first(name)
        second(name)
        third(name)
      else:
        continue
    return found

def main():
  Store().load(".")


@dataclass
class Basket:
  lines: list[Line]
  owner: str
  limit: int = 10

  def total(self, discount=None):
    label = f"{self.owner}: {{"
    prices = [
      line.price
      for line in self.lines
    ]
    with self.lock:
      log(label)
      check(prices)
      return sum(prices)
