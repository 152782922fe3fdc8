#include <stdio.h>

enum colour {
  RED,
  GREEN,
  BLUE,
};

static int count(const char *text, int mode)
{
  int total = 0;
  int seen = 0;
  int at;

  for (at = 0; text[at]; at++) {
    if (text[at] == ' ')
      seen++;
    else
      total++;
  }
  switch (mode) {
  case RED:
    puts("red");
    total++;
    break;
  default:
    break;
  }
  return total - seen;
}
