package dev.kleene.grammar;

/** What the body of a rule is made of. */
public sealed interface Symbol {
  /**
   * A symbol that rules replace.
   *
   * @param name any text but the empty one
   */
  record Variable(String name) implements Symbol {
    /** Checks the name. */
    public Variable {
      if (name.isEmpty()) {
        throw new IllegalArgumentException("a variable needs a name");
      }
    }

    /** As in a grammar's text: {@code S}, {@code X1} or {@code <name>}. */
    @Override
    public String toString() {
      return GrammarText.isShort(name) ? name : LineScanner.angled(name);
    }
  }

  /**
   * A symbol of a word.
   *
   * @param codePoint the symbol
   */
  record Terminal(int codePoint) implements Symbol {
    /** Checks the code point. */
    public Terminal {
      if (!Character.isValidCodePoint(codePoint)) {
        throw new IllegalArgumentException("not a code point: " + codePoint);
      }
    }

    /** As in a grammar's text: in quotes if it could be taken for anything else. */
    @Override
    public String toString() {
      return LineScanner.spell(
          Character.toString(codePoint), "'ABCDEFGHIJKLMNOPQRSTUVWXYZ→⟶∅" + GrammarText.BARS);
    }
  }
}
