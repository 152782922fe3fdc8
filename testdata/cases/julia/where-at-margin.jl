function union(a::Set{K}) where
{K <: Number}
  merge(a)
end
