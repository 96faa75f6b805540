package dev.kleene.spark.internal.pattern;

import static dev.kleene.spark.internal.pattern.Hazard.ANY_TEXT;
import static dev.kleene.spark.internal.pattern.Hazard.SPLIT_PAIR;
import static dev.kleene.spark.internal.pattern.Hazard.SUPPLEMENTARY_TEXT;
import static dev.kleene.spark.internal.pattern.Hazard.SUPPLEMENTARY_WORD;
import static dev.kleene.spark.internal.pattern.RegexReader.END;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;

/**
 * Finds the {@link Hazard}s of a pattern that the JDK has accepted, and the groups that the JDK may
 * leave with a stale capture. It errs towards reporting. One pass, without recursion.
 */
final class HazardScanner {
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  /** A lookbehind with a larger count is taken to overflow the JDK's measure of it. */
  private static final int MAX_COUNT_BEHIND = 10_000;

  private enum Kind {
    PLAIN,
    ATOMIC,
    LOOKAHEAD,
    LOOKBEHIND
  }

  private record Quantifier(int min, int max, boolean loops, boolean possessive) {
    static final Quantifier NONE = new Quantifier(1, 1, false, false);
  }

  /** The whole pattern, or a parenthesis that is still open. */
  private static final class Scope {
    final Kind kind;
    final boolean captures;

    /** The number of the first group that opens inside. */
    final int firstInner;

    final boolean commentsOutside;
    final boolean inLookbehind;

    /** Whether it holds an alternation or a repeat of varying count. */
    boolean hasChoice;

    boolean earlierBranchNullable;
    boolean branchNullable = true;

    Scope(
        Kind kind,
        boolean captures,
        int firstInner,
        boolean commentsOutside,
        boolean inLookbehind) {
      this.kind = kind;
      this.captures = captures;
      this.firstInner = firstInner;
      this.commentsOutside = commentsOutside;
      this.inLookbehind = inLookbehind;
    }

    boolean nullable() {
      return earlierBranchNullable || branchNullable;
    }
  }

  final Set<Hazard> hazards = EnumSet.noneOf(Hazard.class);
  final BitSet staleGroups = new BitSet();
  int groupCount;

  private final RegexReader reader;
  private final Deque<Scope> outer = new ArrayDeque<>();
  private Scope scope = new Scope(Kind.PLAIN, false, 1, false, false);

  /** Looped groups without a choice, which go stale inside another loop. */
  private final BitSet fixedLoops = new BitSet();

  private boolean ignoresCase;
  private boolean unicodeClasses;
  private boolean hasBackreference;

  HazardScanner(String regex, boolean ignoresCase) {
    this.reader = new RegexReader(regex);
    this.ignoresCase = ignoresCase;
    for (int c = reader.next(); c != END; c = reader.next()) {
      element(c);
    }
    report(ANY_TEXT, !outer.isEmpty() || (hasBackreference && !staleGroups.isEmpty()));
    report(SUPPLEMENTARY_TEXT, hasBackreference && this.ignoresCase);
    report(SPLIT_PAIR, scope.nullable());
  }

  private void report(Hazard hazard, boolean present) {
    if (present) {
      hazards.add(hazard);
    }
  }

  private void element(int c) {
    switch (c) {
      case '(' -> open();
      case ')' -> close();
      case '|' -> {
        scope.hasChoice = true;
        scope.earlierBranchNullable = scope.nullable();
        scope.branchNullable = true;
      }
      case '*', '+', '?', '{' -> hazards.add(ANY_TEXT); // A repeat of nothing.
      case '^', '$' -> endAtom(true);
      case '\\' -> endAtom(escape());
      case '[' -> {
        characterClass();
        endAtom(false);
      }
      default -> {
        mayBeSupplementary(c == '.' || c >= Character.MIN_SURROGATE);
        endAtom(false);
      }
    }
  }

  /** The JDK measures a lookbehind as if each character were one char. */
  private void mayBeSupplementary(boolean may) {
    report(SUPPLEMENTARY_TEXT, may && scope.inLookbehind);
  }

  /** Reads the quantifier, if any, of the atom that has just been read. */
  private Quantifier endAtom(boolean nullable) {
    Quantifier quantifier = quantifier();
    scope.hasChoice |= quantifier.min != quantifier.max;
    scope.branchNullable &= nullable || quantifier.min == 0;
    report(ANY_TEXT, scope.inLookbehind && quantifier.max > MAX_COUNT_BEHIND);
    return quantifier;
  }

  private Quantifier quantifier() {
    int symbol = reader.peek();
    if ("?*+{".indexOf(symbol) < 0) {
      return Quantifier.NONE;
    }
    reader.next();
    int min = symbol == '+' ? 1 : 0;
    int max = symbol == '?' ? 1 : UNBOUNDED;
    if (symbol == '{') {
      min = reader.number(10, UNBOUNDED);
      max = reader.take(',') ? reader.number(10, UNBOUNDED) : min;
      report(ANY_TEXT, min < 0 || !reader.take('}'));
    }
    boolean possessive = !reader.take('?') && reader.take('+');
    return new Quantifier(min, max < 0 ? UNBOUNDED : max, symbol != '?', possessive);
  }

  private void open() {
    boolean commentsOutside = reader.comments;
    Kind kind = Kind.PLAIN;
    boolean captures = !reader.take('?');
    if (!captures) {
      if (reader.take('=') || reader.take('!')) {
        kind = Kind.LOOKAHEAD;
      } else if (reader.take('>')) {
        kind = Kind.ATOMIC;
      } else if (!reader.take('<')) {
        if (flags() == ')') {
          return;
        }
      } else if (reader.take('=') || reader.take('!')) {
        kind = Kind.LOOKBEHIND;
      } else {
        captures = true;
        reader.skipPast('>');
      }
    }
    groupCount += captures ? 1 : 0;
    outer.push(scope);
    boolean inLookbehind = scope.inLookbehind || kind == Kind.LOOKBEHIND;
    scope = new Scope(kind, captures, groupCount + 1, commentsOutside, inLookbehind);
  }

  /** Reads inline flags, and returns the char that ends them. */
  private int flags() {
    boolean on = true;
    int c = reader.next();
    for (; c != ')' && c != ':' && c != END; c = reader.next()) {
      on &= c != '-';
      ignoresCase |= on && c == 'i';
      unicodeClasses |= on && c == 'U';
      report(ANY_TEXT, on && (c == 'c' || (c == 'x' && reader.hasOddLineEnd())));
      reader.comments = c == 'x' ? on : reader.comments;
    }
    return c;
  }

  private void close() {
    if (outer.isEmpty()) {
      hazards.add(ANY_TEXT);
      return;
    }
    Scope inner = scope;
    scope = outer.pop();
    reader.comments = inner.commentsOutside;
    boolean looks = inner.kind == Kind.LOOKAHEAD || inner.kind == Kind.LOOKBEHIND;
    report(SPLIT_PAIR, looks);
    scope.hasChoice |= inner.hasChoice && !looks;
    findStaleGroups(inner, endAtom(looks || inner.nullable()));
  }

  /**
   * The JDK undoes a capture only while it backtracks through the group's end. It never does so for
   * what it matches apart: a lookaround, an atomic group, or the body of a loop without a choice.
   */
  private void findStaleGroups(Scope closed, Quantifier quantifier) {
    int own = closed.firstInner - 1;
    if (closed.kind != Kind.PLAIN || quantifier.possessive) {
      staleGroups.set(closed.captures ? own : closed.firstInner, groupCount + 1);
    } else if (quantifier.loops && closed.hasChoice) {
      fixedLoops.stream().filter(group -> group > own).forEach(staleGroups::set);
    } else if (quantifier.loops) {
      staleGroups.set(closed.firstInner, groupCount + 1);
      if (closed.captures) {
        fixedLoops.set(own);
      }
    }
  }

  private void characterClass() {
    int depth = 0;
    for (int c = '['; c != END; c = reader.next()) {
      if (c == '[') {
        depth++;
        mayBeSupplementary(reader.takeVerbatim("^"));
        reader.take(']'); // As the first member, it closes nothing.
      } else if (c == ']' && --depth == 0) {
        return;
      } else if (c == '\\') {
        escape();
      } else if (c == '&') {
        boolean noRightSide = reader.takeVerbatim("&") && "&]".indexOf(reader.peek()) >= 0;
        report(ANY_TEXT, noRightSide || reader.comments);
      } else {
        mayBeSupplementary(c >= Character.MIN_SURROGATE);
      }
    }
    hazards.add(ANY_TEXT);
  }

  /** Reads what follows a backslash, and returns whether it can match the empty string. */
  private boolean escape() {
    int c = reader.nextVerbatim();
    switch (c) {
      case 'A', 'Z', 'z' -> {
        return true;
      }
      case 'G', 'b', 'B' -> {
        hazards.add(SPLIT_PAIR);
        report(SUPPLEMENTARY_WORD, c != 'G');
        report(ANY_TEXT, reader.peek() == '{');
        return true;
      }
      case 'k', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
        hasBackreference = true;
        hazards.add(SPLIT_PAIR);
        if (c == 'k') {
          reader.skipPast('>');
        } else {
          reader.number(10, UNBOUNDED);
        }
        return true;
      }
      case 'X' -> hazards.add(ANY_TEXT);
      case 'c' -> report(ANY_TEXT, reader.next() == '\\');
      case '0' -> reader.number(8, 3);
      case 'u' -> codePoint(reader.number(16, 4));
      case 'x' -> {
        boolean braced = reader.take('{');
        codePoint(reader.number(16, braced ? UNBOUNDED : 2));
        report(ANY_TEXT, braced && !reader.take('}'));
      }
      case 'p', 'P', 'N' -> {
        mayBeSupplementary(true);
        if (reader.next() == '{') {
          reader.skipPast('}');
        }
      }
      case 'D', 'H', 'S', 'V', 'W' -> mayBeSupplementary(true);
      case 'd', 'w' -> mayBeSupplementary(unicodeClasses);
      default -> mayBeSupplementary(c >= Character.MIN_SURROGATE);
    }
    return false;
  }

  private void codePoint(int c) {
    mayBeSupplementary(c >= Character.MIN_SURROGATE);
    report(SUPPLEMENTARY_TEXT, c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }
}
