enum A {
  case a
	case b
  case c
}
func f() {
  if a {
	b()
  }
}
