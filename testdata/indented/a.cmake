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
  foreach(size IN LISTS sizes)
    message(${size})
    list(APPEND seen ${size})
    unset(size)
  endforeach()
endif()
