package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.CaseFolding;
import org.jspecify.annotations.Nullable;

/**
 * Reads a character class of Java's syntax, with its nested classes and intersections.
 *
 * <p>An intersection that lacks an operand, or meets a lone {@code &}, is undocumented but legal,
 * and gets the JDK's meaning. That depends on the JDK's keeping single Latin-1 characters apart
 * from other members, so this parser does too.
 */
final class JavaClassParser {
  /** A class being read: one in brackets, or the bare right operand of an intersection. */
  private static final class Level {
    final @Nullable Level outer;
    final int depth;
    final int start;
    final boolean bracketed;
    boolean negated;

    CodePointSet.Builder members = new CodePointSet.Builder();
    boolean empty = true;

    /** The single Latin-1 characters, which join the members at each intersection and the end. */
    final long[] latin = new long[4];

    boolean latinPending;

    /** The last other member, which stands in for a missing right operand. */
    @Nullable CodePointSet last;

    boolean intersecting;
    @Nullable CodePointSet right;

    Level(@Nullable Level outer, int start, boolean bracketed) {
      this.outer = outer;
      this.depth = outer == null ? 1 : outer.depth + 1;
      this.start = start;
      this.bracketed = bracketed;
    }
  }

  private final JavaReader in;
  private final CaseFolding folding;
  private final boolean composing;
  private Level level;
  private boolean wide;

  /** Starts just past the opening bracket; {@code composing} reads clusters in composed form. */
  JavaClassParser(JavaReader in, boolean composing) {
    this.in = in;
    this.folding = in.folding();
    this.composing = composing;
    this.level = bracketed(null);
  }

  CodePointSet parse() {
    while (true) {
      int token = in.peek();
      if (token == JavaReader.END) {
        throw in.error("Unclosed character class: add ], or write \\[ for a bracket", level.start);
      } else if (token == '[') {
        in.at++;
        enter(bracketed(level));
      } else if (level.intersecting) {
        if (token == ']' || token == '&') {
          intersect();
        } else {
          enter(new Level(level, level.start, false));
        }
      } else if (token == ']' && (!level.empty || level.latinPending)) {
        CodePointSet set = finish();
        if (level.outer == null) {
          in.wide |= wide;
          return set;
        }
        level = level.outer;
        if (level.intersecting) {
          level.right = in.paid(level.right == null ? set : level.right.union(set));
        } else {
          add(set);
        }
      } else if (token == '&') {
        ampersand();
      } else {
        member();
      }
    }
  }

  private Level bracketed(@Nullable Level outer) {
    Level opened = new Level(outer, in.at - 1, true);
    if (in.tokenAt(in.at) == '^') {
      in.at++;
      opened.negated = true;
      wide = true;
    }
    return opened;
  }

  private void enter(Level inner) {
    if (inner.depth > Parser.MAX_DEPTH) {
      throw in.error(Parser.TOO_DEEP, in.at - 1);
    }
    level = inner;
  }

  private CodePointSet finish() {
    in.at += level.bracketed ? 1 : 0;
    addLatin();
    CodePointSet set = level.members.build();
    return level.negated ? set.complement() : set;
  }

  private void ampersand() {
    int ampersand = in.at++;
    if (in.take('&')) {
      level.intersecting = true;
    } else {
      in.at = ampersand;
      member();
    }
  }

  private void intersect() {
    boolean onlyLatin = level.empty && level.latinPending;
    addLatin();
    CodePointSet left = in.paid(level.members.build());
    CodePointSet right = level.right != null ? level.right : onlyLatin ? left : level.last;
    if (right == null) {
      throw in.error("&& needs a class on each side: write \\& for an ampersand", in.at - 1);
    }
    level.members = new CodePointSet.Builder();
    add(level.empty ? right : left.intersection(in.paid(right)));
    level.last = right;
    level.right = null;
    level.intersecting = false;
  }

  private void addLatin() {
    if (!level.latinPending) {
      return;
    }
    for (int word = 0; word < level.latin.length; word++) {
      for (long bits = level.latin[word]; bits != 0; ) {
        long pastRun = bits + Long.lowestOneBit(bits);
        int first = 64 * word + Long.numberOfTrailingZeros(bits);
        level.members.add(first, 64 * word + Long.numberOfTrailingZeros(pastRun) - 1);
        bits &= pastRun;
      }
    }
    level.latinPending = false;
    level.empty = false;
  }

  private void add(CodePointSet set) {
    level.members.add(in.paid(set));
    level.last = set;
    level.empty = false;
  }

  private void member() {
    int start = in.at;
    int letter = in.peek() == '\\' ? in.tokenAt(in.at + 1) : JavaReader.END;
    boolean startsRange = letter == 'v' && in.tokenAt(in.at + 2) == '-';
    if (letter == 'p' || letter == 'P') {
      in.at += 2;
      add(JavaEscapes.property(in, letter));
    } else if (JavaEscapes.isShorthand(letter) && !startsRange) {
      in.at += 2;
      wide |= JavaEscapes.isWide(letter, in.flags);
      add(JavaEscapes.shorthand(letter, in.flags).set());
    } else {
      int first = character("in a class");
      if (in.peek() == '-' && in.tokenAt(in.at + 1) != '[' && in.tokenAt(in.at + 1) != ']') {
        in.at++;
        if (in.peek() != JavaReader.END) {
          range(first, character("at the end of a range"), start);
        }
      } else {
        single(first);
      }
    }
  }

  /** In a range, {@code \v} is the vertical tab. */
  private int character(String where) {
    if (composing) {
      CanonicalEquivalence.compose(in);
    }
    int token = in.next();
    if (token != '\\') {
      return JavaReader.character(token);
    }
    token = in.nextRaw();
    int character = token == 'v' ? 0x0B : JavaEscapes.character(in, token);
    if (character == JavaEscapes.NOT_A_CHARACTER) {
      throw JavaEscapes.unknown(in, where);
    }
    return character;
  }

  private void range(int first, int last, int start) {
    if (last < first) {
      throw in.error("The range runs backward: swap its ends, or write \\- for a hyphen", start);
    }
    wide |= folding != CaseFolding.NONE || last > Character.MAX_VALUE;
    wide |= first <= Character.MAX_SURROGATE && last >= Character.MIN_SURROGATE;
    CodePointSet.Builder range = new CodePointSet.Builder();
    folding.addRange(first, last, range);
    add(range.build());
  }

  private void single(int c) {
    boolean latin = c < 256 && (folding != CaseFolding.UNICODE || "IiKkSsµÅåÿ".indexOf(c) < 0);
    if (latin && folding == CaseFolding.NONE) {
      addLatin(c);
      return;
    }
    CodePointSet set =
        JavaParser.loneCharacter(c, folding) instanceof Node.Chars variants
            ? variants.set()
            : CodePointSet.of(c);
    if (latin) {
      addLatin(set.first(0));
      addLatin(set.last(set.rangeCount() - 1));
    } else {
      wide |= JavaParser.isWideAlone(c, folding);
      add(set);
    }
  }

  private void addLatin(int c) {
    level.latin[c >> 6] |= 1L << c;
    level.latinPending = true;
    level.last = null;
  }
}
