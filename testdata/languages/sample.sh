show() {
  cat <<END
  indented {
    $1
END
  case "$1" in
    a) echo $((1 << 2)) ;;
    *) echo "two {
   lines" ;;
  esac
}
show a
show b
