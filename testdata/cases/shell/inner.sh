case a in
b) case c in
  d) e ;;
  f) g ;;
  esac ;;
esac
