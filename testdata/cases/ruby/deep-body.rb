def a
      x
      y
end
