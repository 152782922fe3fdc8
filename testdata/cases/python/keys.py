if a:
  e = {
       "a": 1,
    "bbbb": 2,
  }
