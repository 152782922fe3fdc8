case a in
bbb | c | \
  d)
  e
  ;;
fff | \
  g)
  h | \
    i
  ;;
*) j ;;
esac
