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
