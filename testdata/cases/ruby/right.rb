def f
  a do
       from 'b'
         to 'c'
    subject 'd'
  end
end
