name: cart
jobs:
  test:
    image: one
    timeout: 3
    retries: 1
    env:
      FIRST: a
      SECOND: b
      THIRD: c
