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

deploy() {
  local target="${1:-staging}"
  local count=$(( ${#target} + 1 ))
  echo "done } fi"

  for host in $(list_hosts "$target"); do
    copy_files "$host" \
      --retries "$count"
    restart "$host"
    check "$host"
  done

  if is_live "$target"; then
    notify "$target"
    tag_release
    clean_up
  fi
}
