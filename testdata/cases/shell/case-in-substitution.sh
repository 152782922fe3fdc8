f() {
  fee=$(case $size in
    small) echo 1 ;;
    *) echo 5 ;;
    esac)
}
