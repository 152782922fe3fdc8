add(parts,
  "[" ..
    name(key) ..
  "]" .. rest)
if parts then
  show(parts)
end
