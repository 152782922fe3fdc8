def f
  serve Shop.new(lambda { |cart|
                          pay(cart)
                         }).start
end
