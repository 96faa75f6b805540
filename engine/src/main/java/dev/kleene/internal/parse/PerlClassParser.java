package dev.kleene.internal.parse;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.unicode.Ascii;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads a character class of Perl's syntax. As in Java's, {@code &&} between two operands is
 * intersection, and brackets nest if they balance; otherwise both stand for themselves.
 */
final class PerlClassParser {
  /** What {@link #element} returns once it has added a set, which cannot bound a range. */
  private static final int SET = -1;

  private static final class Level {
    final @Nullable Level outer;
    final int depth;
    final int start;
    boolean negated;
    boolean hasOperand;

    /** What the operands before the last {@code &&} have in common. */
    CodePointSet common = CodePointSet.ALL;

    /** Characters and ranges, which case folding widens, and sets, which it leaves alone. */
    CodePointSet.Builder characters = new CodePointSet.Builder();

    CodePointSet.Builder sets = new CodePointSet.Builder();

    Level(@Nullable Level outer, int start) {
      this.outer = outer;
      this.depth = outer == null ? 1 : outer.depth + 1;
      this.start = start;
    }
  }

  private final JavaReader in;
  private final BitSet unclosed;
  private Level level;

  /**
   * Starts just past the opening bracket.
   *
   * @param unclosed the pattern's brackets known not to balance, which keeps looking ahead linear
   */
  PerlClassParser(JavaReader in, BitSet unclosed) {
    this.in = in;
    this.unclosed = unclosed;
    this.level = new Level(null, in.at - 1);
  }

  CodePointSet parse() {
    int bareNameEnd = afterPosixName(level.start);
    if (bareNameEnd > 0) {
      String name = in.text(level.start, bareNameEnd);
      throw in.error("A named class goes inside brackets: write [" + name + "]", level.start);
    }
    boolean nests = bracketsBalance();
    skipIgnored();
    level.negated = in.take('^');
    while (true) {
      skipIgnored();
      if (level.hasOperand && in.take(']')) {
        endOperand();
        CodePointSet set = level.negated ? level.common.complement() : level.common;
        if (level.outer == null) {
          return set;
        }
        level = level.outer;
        add(set);
      } else if (nests && afterPosixName(in.at) < 0 && in.take('[')) {
        level = new Level(level, in.at - 1);
        level.negated = in.take('^');
        if (level.depth > Parser.MAX_DEPTH) {
          throw in.error(Parser.TOO_DEEP, level.start);
        }
      } else if (level.hasOperand && startsIntersection()) {
        in.at += 2;
        endOperand();
      } else {
        member(nests);
      }
    }
  }

  /** An inner {@code []} is how Perl's users write a bracket last, so it opens no class. */
  private boolean bracketsBalance() {
    IntList open = new IntList();
    open.add(level.start);
    int at = afterCaret(level.start + 1);
    at += in.tokenAt(at) == ']' ? 1 : 0;
    while (open.size() > 0 && !unclosed.get(level.start) && in.tokenAt(at) != JavaReader.END) {
      int token = in.tokenAt(at);
      if (token == '[' && afterPosixName(at) < 0) {
        if (in.tokenAt(at + 1) == ']') {
          break;
        }
        open.add(at);
        at = afterCaret(at + 1);
        at += in.tokenAt(at) == ']' ? 1 : 0;
      } else {
        open.truncate(open.size() - (token == ']' ? 1 : 0));
        at = token == '[' ? afterPosixName(at) : at + (token == '\\' ? 2 : 1);
      }
    }
    for (int i = 0; i < open.size(); i++) {
      unclosed.set(open.get(i));
    }
    return open.size() == 0;
  }

  private int afterCaret(int at) {
    return in.tokenAt(at) == '^' ? at + 1 : at;
  }

  /** The end of the {@code [:name:]}, {@code [=a=]} or {@code [.a.]} that starts here, or -1. */
  private int afterPosixName(int start) {
    int delimiter = in.tokenAt(start + 1);
    if (in.tokenAt(start) != '[' || ":=.".indexOf(delimiter) < 0) {
      return -1;
    }
    int first = afterCaret(start + 2);
    int at = first;
    while (Ascii.WORD.contains(in.tokenAt(at))) {
      at++;
    }
    return at > first && in.tokenAt(at) == delimiter && in.tokenAt(at + 1) == ']' ? at + 2 : -1;
  }

  private boolean startsIntersection() {
    return in.peek() == '&' && in.tokenAt(in.at + 1) == '&' && in.tokenAt(in.at + 2) != ']';
  }

  private void skipIgnored() {
    boolean skipped = true;
    while (skipped) {
      skipped =
          PerlEscapes.take(in, "\\E")
              || (in.has(PerlFlags.EXTENDED_CLASSES) && (in.take(' ') || in.take('\t')));
    }
  }

  private void endOperand() {
    CodePointSet characters = PerlAtoms.withVariants(level.characters.build(), in.folding());
    level.common = in.paid(level.common.intersection(level.sets.add(characters).build()));
    level.characters = new CodePointSet.Builder();
    level.sets = new CodePointSet.Builder();
    level.hasOperand = false;
  }

  private void add(CodePointSet set) {
    level.sets.add(in.paid(set));
    level.hasOperand = true;
  }

  private void member(boolean nests) {
    int start = in.at;
    int first = element();
    if (first == SET) {
      return;
    }
    int last = first;
    skipIgnored();
    int afterHyphen = in.tokenAt(in.at + 1);
    if (afterHyphen != ']' && !(nests && afterHyphen == '[') && in.take('-')) {
      skipIgnored();
      last = element();
      if (last == SET) {
        throw in.error("A class cannot end a range: write \\- for a hyphen", start);
      }
      if (last < first) {
        throw in.error("The range runs backward: swap its ends, or write \\- for a hyphen", start);
      }
    }
    level.characters.add(first, last);
    level.hasOperand = true;
  }

  private int element() {
    int nameEnd = afterPosixName(in.at);
    if (nameEnd > 0) {
      add(posixClass(nameEnd));
      return SET;
    }
    int token = in.next();
    if (token == JavaReader.END) {
      throw in.error("Unclosed character class: add ], or write \\[ for a bracket", level.start);
    }
    if (token != '\\') {
      return JavaReader.character(token);
    }
    int letter = in.next();
    if (letter == 'p' || letter == 'P') {
      add(PerlProperties.read(in, letter));
    } else if (JavaEscapes.isShorthand(letter)) {
      add(PerlAtoms.shorthand(letter, in.flags));
    } else {
      return letter == 'b' ? '\b' : PerlEscapes.character(in, letter, "in a class");
    }
    return SET;
  }

  private CodePointSet posixClass(int end) {
    int nameStart = afterCaret(in.at + 2);
    boolean negated = nameStart > in.at + 2;
    CodePointSet set =
        in.tokenAt(in.at + 1) == ':'
            ? PerlProperties.posix(in.text(nameStart, end - 2), in.flags)
            : null;
    if (set == null) {
      throw in.error(
          "Unknown class "
              + in.text(in.at, end)
              + ": choose from alnum, alpha, ascii, blank, cntrl, digit, graph, lower, print,"
              + " punct, space, upper, word and xdigit",
          in.at);
    }
    in.at = end;
    return negated ? set.complement() : set;
  }
}
