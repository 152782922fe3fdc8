# Prints each size; the "end" in this comment closes nothing.
function describe --argument-names size
  set -l unit 'end'
  set -l total (math $size + 1)
  echo end {small,large}

  if test $total -gt 9
    echo large
    echo "$total $unit"
    return 1
  else if test $total -gt 3
    echo medium
  end

  for part in a b
    echo $part
    set total 0
    sleep 1
  end

  switch $size
    case 0
      echo none
    case '*'
      echo some
  end
end
