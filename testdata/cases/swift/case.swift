switch a {
case
1,
  2:
  b()
}
