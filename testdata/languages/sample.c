/* A comment with a " in it,
   and a second line. */
#define TWICE(x) \
  ((x) + (x))

static const char *text = "one \
   two";

int sum(int a,
        int b) {
  if (a == '"') {
    /*
     * Nested.
     */
    return TWICE(b);
  }
  return a + b + text[0];
}
