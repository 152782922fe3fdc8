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

func (s *Store) Watch(ctx context.Context, keys ...string) error {
  pattern := `{"open": [`
  results := make(chan Result)
  defer close(results)

  go func() {
    s.lock.Lock()
    defer s.lock.Unlock()
    s.poll(pattern, results)
  }()

  for _, key := range keys {
    if err := s.check(key); err != nil {
      s.failures++
      s.last = key
      return fmt.Errorf("key %q: %w", key, err)
    } else if s.isFull() &&
      s.mayDrop(key) {
      continue
    }
  }
  return nil
}
