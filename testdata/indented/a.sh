total() {
  sum=0
  for item in "$@"; do
    check "$item"
    record "$item"
    sum=$((sum + item))
  done
  case $sum in
    0)
      echo none
      echo more
      return 1
      ;;
  esac
}
