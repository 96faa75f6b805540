/*
 * Tells the launcher, by its exit status, what a shell cannot learn quickly before a search.
 *
 *   survey JAR CHECKOUT COMMAND WORD...
 */
#define _GNU_SOURCE
#include <string.h>

#include "checkout.h"

/* None is a status that a program gives when it cannot be loaded. */
enum { SMALL = 10, PERHAPS_LARGE = 11, NEEDS_BUILDING = 12 };

/* Even a slow pattern is through this much before C2 would have repaid its work. */
enum { MOST_SMALL_BYTES = 2 << 20 };

/*
 * Whether the words name files to search, and only small ones. Options are not parsed: a last word
 * is taken for an operand if what precedes it is not an option. A wrong guess costs only speed.
 */
static bool is_small(char **words, int count) {
  if (count < 2 || words[count - 2][0] == '-' || access(words[count - 1], F_OK) != 0) return false;
  off_t bytes = 0;
  for (int i = 0; i < count; i++) {
    struct stat file;
    if (!strcmp(words[i], "-")) return false;
    if (stat(words[i], &file) != 0) continue;
    if (!S_ISREG(file.st_mode) || (bytes += file.st_size) > MOST_SMALL_BYTES) return false;
  }
  return true;
}

int main(int count, char **arguments) {
  if (count < 4 || !is_built(arguments[1], arguments[2])) return NEEDS_BUILDING;
  return is_small(arguments + 4, count - 4) ? SMALL : PERHAPS_LARGE;
}
