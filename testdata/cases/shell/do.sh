for a in b \
         c
do
  x
done
