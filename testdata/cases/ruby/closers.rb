def a
  b(
    c(lambda {
      d
  }))
end
