if [a,
    b].any?
  c
end
