int f(void) {
  int total = 0;
QUIET_BEGIN
  total = old_sum();
QUIET_END
  return total;
}
