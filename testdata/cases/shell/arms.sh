f() {
  case $h in
     8) a;;
     9) a;;
    10) a;;
  esac
}
