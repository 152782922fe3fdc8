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

/*
 * Reads until the buffer is full.
 */
static int fill(struct buffer *buffer, int descriptor)
{
  int count = 0;
  char closing = '}';

  while (buffer->length < buffer->size) {
    count = read_some(
      descriptor,
      buffer->data + buffer->length,
      buffer->size - buffer->length
    );
    if (count < 0)
      goto failed;
    buffer->length += count;
  }

#ifdef TRACE
  trace("filled { %d", count);
#endif
  do {
    count--;
    flush(buffer);
    wait_for(descriptor);
  } while (count > 0);
  return closing;

failed:
  release(buffer);
  return -1;
}
