package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;

/** Reads the few tables of the Unicode standard that {@link Character} does not offer. */
final class Ranges {
  private Ranges() {}

  /** Hexadecimal code points and ranges, parted by spaces: {@code "9-D 20"}. */
  static CodePointSet of(String table) {
    CodePointSet.Builder members = new CodePointSet.Builder();
    for (String range : table.split(" ", -1)) {
      int dash = range.indexOf('-');
      int last = Integer.parseInt(range.substring(dash + 1), 16);
      members.add(dash < 0 ? last : Integer.parseInt(range.substring(0, dash), 16), last);
    }
    return members.build();
  }
}
