jobs:
  test:
    steps:
      - name: it's plain
          and folded
        run: |
          if a; then
            b
          fi
        with:
          list: [1,
                 2]
      - - nested
        - >-
          folded

            more
    "quoted": 'a
      b'
