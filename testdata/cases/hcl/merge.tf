a {
  b = merge({
    c = 1
    },
    d
  )
}
