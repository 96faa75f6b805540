package dev.kleene.internal.algebra;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Spelling;

/** What differs between the syntaxes in which an expression can be printed. */
public enum OutputSyntax {
  TEXTBOOK("(", "ε", "∅") {
    @Override
    String symbol(int symbol) {
      return symbol == ' '
          ? "\\ "
          : Spelling.symbol(symbol, "\\+|∪&∩-−·~¬*∗^(){}[],\".?$εϵλΛ∅ØøϕφΣ");
    }

    @Override
    String set(CodePointSet set) {
      return set.equals(CodePointSet.ALL) ? "Σ" : Spelling.bracketed(set, "\\[]^-");
    }
  },

  JAVA("(?:", "(?:)", "(?!)") {
    @Override
    String symbol(int symbol) {
      return symbol == ' ' ? " " : Spelling.symbol(symbol, "\\^$.|?*+()[]{}");
    }

    @Override
    String set(CodePointSet set) {
      String listed = Spelling.bracketed(set, "\\[]^-&");
      return switch (listed) {
        case "[\\x{0}-\\x{10FFFF}]" -> "[\\s\\S]";
        case "[^\\n\\r\\x{85}\\x{2028}\\x{2029}]" -> ".";
        case "[0-9]" -> "\\d";
        case "[^0-9]" -> "\\D";
        case "[0-9A-Z_a-z]" -> "\\w";
        case "[^0-9A-Z_a-z]" -> "\\W";
        case "[\\t-\\r\\x{20}]" -> "\\s";
        case "[^\\t-\\r\\x{20}]" -> "\\S";
        default -> listed;
      };
    }
  },

  POSIX("(", "()", "a^") {
    @Override
    String symbol(int symbol) {
      return ("\\^$.|?*+()[{".indexOf(symbol) < 0 ? "" : "\\") + Character.toString(symbol);
    }

    /** Brackets have no escapes: what is special goes where it is not. */
    @Override
    String set(CodePointSet set) {
      if (set.equals(CodePointSet.ALL)) {
        return ".";
      }
      boolean negated = Spelling.isVast(set);
      CodePointSet listed = negated ? set.complement() : set;
      CodePointSet plain = listed.minus(CodePointSet.anyOf("]^-"));
      StringBuilder members = new StringBuilder(listed.contains(']') ? "]" : "");
      for (int range = 0; range < plain.rangeCount(); range++) {
        int span = plain.last(range) - plain.first(range);
        members.appendCodePoint(plain.first(range)).append(span > 1 ? "-" : "");
        members.append(span > 0 ? Character.toString(plain.last(range)) : "");
      }
      String caret = listed.contains('^') ? "^" : "";
      String dash = listed.contains('-') ? "-" : "";
      members.append(members.isEmpty() ? dash + caret : caret + dash);
      return (negated ? "[^" : "[") + members + "]";
    }
  };

  final String open;
  final String emptyWord;
  final String nothing;

  OutputSyntax(String open, String emptyWord, String nothing) {
    this.open = open;
    this.emptyWord = emptyWord;
    this.nothing = nothing;
  }

  abstract String symbol(int symbol);

  /** A set of two or more symbols. */
  abstract String set(CodePointSet set);
}
