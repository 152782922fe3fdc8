case a
  when 1
    b
  else
    c
end
