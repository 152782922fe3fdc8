def a
  x = if a
        1
      else
        2
      end
end
