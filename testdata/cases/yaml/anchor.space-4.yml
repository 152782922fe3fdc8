shops:
    - &main
      city: Leeds
      open: true
    - city: York
      open: false
