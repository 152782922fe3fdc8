if(WITH_CART)
  set(first 1)
  set(second 2)
  set(third 3)
  add_library(
    cart
    a.c
    b.c
    c.c
  )
endif()
