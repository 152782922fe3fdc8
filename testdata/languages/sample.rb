def show(items)
  text = <<-END
    kept {
      as it is
END
  items.each { |item|
    puts text, item / 2, %q(a
   b)
  }
end
show([2, 4])
