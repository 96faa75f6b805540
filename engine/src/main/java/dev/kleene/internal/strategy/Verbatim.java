package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A pattern that is one short string, and so needs no automaton. Immutable. */
final class Verbatim {
  /** Bounds the work of a comparison at each position. */
  private static final int MAX_LENGTH = 64;

  private final String chars;
  private final byte[] bytes;

  private Verbatim(String chars) {
    this.chars = chars;
    this.bytes = chars.getBytes(StandardCharsets.UTF_8);
  }

  static @Nullable Verbatim of(Node root) {
    CodePointSet set = root instanceof Node.Chars one ? one.set() : CodePointSet.EMPTY;
    String text = set.single() >= 0 ? Character.toString(set.single()) : "";
    text = root instanceof Node.Literal literal ? literal.text() : text;
    boolean suits = !text.isEmpty() && text.length() <= MAX_LENGTH;
    for (int i = 0; suits && i < text.length(); i++) {
      suits = Text.isWholeChar(text.charAt(i));
    }
    return suits ? new Verbatim(text) : null;
  }

  int length(boolean utf8) {
    return utf8 ? bytes.length : chars.length();
  }

  /** Its first start from {@code from} on, or -1. */
  int find(String string, int from) {
    return chars.length() == 1
        ? string.indexOf(chars.charAt(0), from)
        : string.indexOf(chars, from);
  }

  /** Whether it starts here and ends within the region. */
  boolean isAt(Text text, int at) {
    if (length(text.utf8) > text.to - at) {
      return false;
    } else if (text.utf8) {
      return Arrays.equals(bytes, 0, bytes.length, text.bytes, at, at + bytes.length);
    } else if (text.chars instanceof String string) {
      return string.startsWith(chars, at);
    }
    for (int i = 0; i < chars.length(); i++) {
      if (text.chars.charAt(at + i) != chars.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
