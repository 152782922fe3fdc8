package cart

import (
  "errors"
  "fmt"
  "os"
)

func Total(items []Item) int {
  sum := 0
  first := Item{
    Name:  "a",
    Price: 1,
    Tax:   2,
  }
  switch len(items) {
  case 0:
    fmt.Println(first)
    report(errors.New("none"))
    os.Exit(1)
  }
  return sum
}
