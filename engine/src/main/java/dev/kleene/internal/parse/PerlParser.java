package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.ast.Node.Backreference;
import dev.kleene.internal.ast.Node.Repeat;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.CaseFolding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Reads Perl's syntax as PCRE2 10.42 does, with what Java's adds to it. {@code \K} and {@code
 * (*SKIP)(*F)} become empty groups that {@link Expression} names, so no engine knows of them.
 */
final class PerlParser implements Parser {
  private static final Node NOTHING = new Node.Chars(CodePointSet.EMPTY);

  /** What follows a group with a (*SKIP) is copied for its other choices, so these stay few. */
  private static final int MAX_NESTED_SKIPS = 8;

  /** How many characters writing out counted repeats may add to the pattern. */
  private static final int MAX_UNROLLED = 2_000_000;

  private enum Kind {
    PLAIN,
    BRANCH_RESET,
    CAPTURING,
    ATOMIC,
    LOOKAHEAD,
    LOOKBEHIND
  }

  /** An open group. Its finished choices, then the parts of the current one, are on the stack. */
  private final class Level {
    final @Nullable Level outer;
    final int depth;
    final int start = tokenStart;
    final int outerFlags = in.flags;
    final int groupsBefore = groups.last;
    final long unrolledBefore = unrolled;
    final int skipsBefore = nestedSkips;
    final int firstChoice = operands.size();
    int firstPart = firstChoice;
    Kind kind = Kind.PLAIN;
    boolean negated;
    boolean inLookaround;
    boolean inLookbehind;

    /** The highest group number that a finished choice has reached. */
    int highestGroup;

    /** How many parts of the current choice cannot match the empty word. */
    int nonNullableParts;

    boolean hasNullableChoice;

    Level(@Nullable Level outer) {
      this.outer = outer;
      depth = outer == null ? 0 : outer.depth + 1;
      inLookaround = outer != null && outer.inLookaround;
      inLookbehind = outer != null && outer.inLookbehind;
    }
  }

  private final String pattern;
  private final int givenFlags;
  private final JavaReader in;
  private final PerlGroups groups;
  private final Operands operands = new Operands();
  private final BitSet unclosedBrackets = new BitSet();
  private Level level;
  private int tokenStart;
  private long unrolled;
  private int nestedSkips;

  /** How long the last part is when written out, or -1 if there is none to repeat. */
  private long lastLength = -1;

  private boolean lastIsNullable;
  private boolean lastHoldsSkip;

  /** The return type keeps the verifier from loading this class for the other dialects. */
  static Parser of(String pattern, int flags) {
    return (flags & Flags.LITERAL) != 0
        ? new LiteralParser(pattern, flags | Flags.UNICODE_CASE, true)
        : new PerlParser(pattern, flags, null);
  }

  private PerlParser(String pattern, int flags, @Nullable PerlGroups firstReading) {
    this.pattern = pattern;
    this.givenFlags = flags;
    this.in = new JavaReader(pattern, PerlFlags.initial(flags));
    this.groups = new PerlGroups(in, firstReading);
    this.level = new Level(null);
  }

  @Override
  public Expression parse() {
    for (skipIgnored(); in.peek() != JavaReader.END; skipIgnored()) {
      tokenStart = in.at;
      if (startsQuantifier()) {
        repeat();
      } else {
        token(in.next());
      }
    }
    if (level.outer != null) {
      throw in.error("Unclosed group: add ), or write \\( for a parenthesis", level.start);
    }
    if (groups.needsSecondReading()) {
      return new PerlParser(pattern, givenFlags, groups).parse();
    }
    return groups.expression(body(), PerlFlags.visible(in.flags));
  }

  private void token(int token) {
    switch (token) {
      case '(' -> open();
      case ')' -> close();
      case '|' -> nextChoice();
      case '[' -> bracket();
      case '.' -> part(JavaAtoms.dot(in.flags), false);
      case '^' -> part(PerlAtoms.caret(in.flags), true);
      case '$' -> part(JavaAtoms.dollar(in.flags), true);
      case '\\' -> escape(in.next());
      default -> character(JavaReader.character(token));
    }
  }

  /** Passes comments, a stray {@code \E}, and in extended mode white space. */
  private void skipIgnored() {
    while (true) {
      int start = in.at;
      boolean extended = in.has(PerlFlags.EXTENDED);
      if (take("(?#")) {
        skipPast(')');
        if (in.tokenAt(in.at - 1) == JavaReader.END) {
          throw in.error("Unclosed comment: add )", start);
        }
      } else if (extended && in.take('#')) {
        skipPast('\n');
      } else if (extended && PerlAtoms.PATTERN_SPACE.contains(in.peek())) {
        in.at++;
      } else if (!take("\\E")) {
        return;
      }
    }
  }

  private void skipPast(int closer) {
    int token;
    do {
      token = in.next();
    } while (token != JavaReader.END && JavaReader.character(token) != closer);
  }

  private boolean take(String text) {
    return PerlEscapes.take(in, text);
  }

  private Node body() {
    operands.join(level.firstPart);
    return operands.popUnion(level.firstChoice);
  }

  private void nextChoice() {
    level.firstPart = operands.join(level.firstPart);
    level.hasNullableChoice |= level.nonNullableParts == 0;
    level.nonNullableParts = 0;
    level.highestGroup = Math.max(level.highestGroup, groups.last);
    groups.last = level.kind == Kind.BRANCH_RESET ? level.groupsBefore : groups.last;
    lastLength = -1;
  }

  private void open() {
    if (in.take('*')) {
      verb();
    } else if (!in.take('?')) {
      enter(in.has(PerlFlags.NO_AUTO_CAPTURE) ? Kind.PLAIN : Kind.CAPTURING, false);
    } else if (take("=") || take("!")) {
      enter(Kind.LOOKAHEAD, in.tokenAt(in.at - 1) == '!');
    } else if (take("<=") || take("<!")) {
      enter(Kind.LOOKBEHIND, in.tokenAt(in.at - 1) == '!');
    } else if (take(">")) {
      enter(Kind.ATOMIC, false);
    } else if (take("|")) {
      enter(Kind.BRANCH_RESET, false);
    } else if (take("P=")) {
      backreference(groups.named(')', tokenStart));
    } else {
      refuseUnsupportedGroup();
      if (take("<") || take("P<") || take("'")) {
        enter(Kind.CAPTURING, false);
        groups.declareName(in.tokenAt(in.at - 1) == '<' ? '>' : '\'');
        return;
      }
      int flags = PerlFlags.read(in);
      if (in.next() == ':') {
        enter(Kind.PLAIN, false);
      }
      in.flags = flags;
      lastLength = -1;
    }
  }

  private void refuseUnsupportedGroup() {
    boolean signed = in.peek() == '+' || in.peek() == '-';
    if (Ascii.DIGIT.contains(in.tokenAt(in.at + (signed ? 1 : 0)))
        || take("R")
        || take("&")
        || take("P>")) {
      throw recursion();
    } else if (take("(")) {
      throw unsupported("A conditional group", "write each case as an alternative");
    } else if (take("C") || take("{") || take("?{")) {
      throw unsupported("A callout", "remove it");
    } else if (take("*") || take("<*")) {
      throw unsupported("Non-atomic lookaround", "write (?=...) or (?<=...)");
    }
  }

  private PatternSyntaxException recursion() {
    return unsupported("Recursion", "write the group out, to the depth that you need");
  }

  private PatternSyntaxException unsupported(String construct, String advice) {
    return in.error(construct + " is not supported: " + advice, tokenStart);
  }

  /** Reads what follows {@code (*}. */
  private void verb() {
    int nameStart = in.at;
    while (Ascii.WORD.contains(in.peek())) {
      in.at++;
    }
    String name = in.text(nameStart, in.at);
    switch (in.take(':') ? name + ":" : in.take(')') ? name : "") {
      case "" ->
          throw in.error("Nothing to repeat: write \\* to match that character", nameStart - 1);
      case "F", "FAIL" -> part(NOTHING, false);
      case "SKIP" -> skip();
      case "atomic:" -> enter(Kind.ATOMIC, false);
      case "pla:", "positive_lookahead:" -> enter(Kind.LOOKAHEAD, false);
      case "nla:", "negative_lookahead:" -> enter(Kind.LOOKAHEAD, true);
      case "plb:", "positive_lookbehind:" -> enter(Kind.LOOKBEHIND, false);
      case "nlb:", "negative_lookbehind:" -> enter(Kind.LOOKBEHIND, true);
      case "UCP" -> in.flags |= PerlFlags.UNICODE_PROPERTIES;
      case "UTF", "UTF8", "LF", "BSR_UNICODE" -> {}
      case "NO_JIT", "NO_START_OPT", "NO_AUTO_POSSESS", "NO_DOTSTAR_ANCHOR" -> {}
      default ->
          throw unsupported(
              "The verb (*" + (name.isEmpty() ? "MARK" : name) + ")",
              "only (*F) and (*SKIP)(*F) are");
    }
  }

  private void skip() {
    skipIgnored();
    if (!take("(*F)") && !take("(*FAIL)") && !take("(?!)")) {
      throw unsupported("The verb (*SKIP) alone", "only (*SKIP)(*F) is");
    }
    for (Level at = level; at.outer != null; at = at.outer) {
      boolean groupsOnly = at.kind == Kind.PLAIN || at.kind == Kind.BRANCH_RESET;
      if (!groupsOnly && (at != level || at.kind != Kind.CAPTURING)) {
        throw misplacedSkip();
      }
    }
    if (level.depth > MAX_NESTED_SKIPS || (level.depth > 0 && ++nestedSkips > MAX_NESTED_SKIPS)) {
      throw misplacedSkip();
    }
    part(Node.concat(List.of(groups.skip(), NOTHING)), false);
    lastHoldsSkip = true;
  }

  private PatternSyntaxException misplacedSkip() {
    return unsupported(
        "(*SKIP)(*F) in a repeat, a lookaround or nested groups",
        "let it end an alternative of the whole pattern");
  }

  private void enter(Kind kind, boolean negated) {
    level = new Level(level);
    level.kind = kind;
    level.negated = negated;
    level.inLookbehind |= kind == Kind.LOOKBEHIND;
    level.inLookaround |= kind == Kind.LOOKBEHIND || kind == Kind.LOOKAHEAD;
    groups.last += kind == Kind.CAPTURING ? 1 : 0;
    lastLength = -1;
    if (level.depth > MAX_DEPTH) {
      throw in.error(TOO_DEEP, tokenStart);
    }
  }

  private void close() {
    Level closed = level;
    if (closed.outer == null) {
      throw in.error("Unmatched ): remove it, or write \\) for a parenthesis", tokenStart);
    }
    Node body = body();
    level = closed.outer;
    in.flags = closed.outerFlags;
    groups.last = Math.max(groups.last, closed.highestGroup);
    Node node =
        switch (closed.kind) {
          case PLAIN, BRANCH_RESET -> body;
          case CAPTURING -> new Node.Group(body, closed.groupsBefore + 1);
          case ATOMIC -> new Node.Atomic(body);
          case LOOKAHEAD -> new Node.Look(body, false, closed.negated);
          case LOOKBEHIND -> new Node.Look(body, true, closed.negated);
        };
    part(
        node,
        node instanceof Node.Look || closed.hasNullableChoice || closed.nonNullableParts == 0);
    lastLength = in.at - closed.start + unrolled - closed.unrolledBefore;
    lastHoldsSkip = nestedSkips > closed.skipsBefore;
  }

  private void bracket() {
    if (take("[:<:]]") || take("[:>:]]")) {
      part(PerlAtoms.wordEdge(in.flags, in.tokenAt(in.at - 4) == '>'), true);
    } else {
      set(new PerlClassParser(in, unclosedBrackets).parse());
    }
  }

  private void set(CodePointSet set) {
    boolean composes = in.has(Flags.CANON_EQ);
    part(composes ? new CanonicalEquivalence(in).memberOf(set) : new Node.Chars(set), false);
  }

  private void escape(int letter) {
    if (JavaEscapes.isShorthand(letter)) {
      part(new Node.Chars(PerlAtoms.shorthand(letter, in.flags)), false);
      return;
    }
    if (letter == 'N' && (in.peek() != '{' || startsQuantifier())) {
      part(JavaAtoms.dot(in.flags & ~Flags.DOTALL), false);
      return;
    }
    switch (letter) {
      case 'p', 'P' -> set(PerlProperties.read(in, letter));
      case 'A' -> part(Anchor.TEXT_START, true);
      case 'z' -> part(Anchor.TEXT_END, true);
      case 'Z' -> part(JavaAtoms.dollar(in.flags & ~Flags.MULTILINE), true);
      case 'G' -> part(Anchor.PREVIOUS_MATCH_END, true);
      case 'b' ->
          part(take("{g}") ? Graphemes.BOUNDARY : PerlAtoms.boundary(in.flags, false), true);
      case 'B' -> part(PerlAtoms.boundary(in.flags, true), true);
      case 'R' -> part(PerlAtoms.lineBreak(), false);
      case 'X' -> part(Graphemes.CLUSTER, false);
      case 'C' -> throw unsupported("\\C, a single byte,", "write . for a whole character");
      case 'K' -> {
        if (level.inLookaround) {
          throw unsupported("\\K in a lookaround", "move it outside");
        }
        part(groups.keep(), true);
      }
      case 'k' -> backreference(groups.afterK(tokenStart));
      case 'g' -> {
        if (in.peek() == '<' || in.peek() == '\'') {
          throw recursion();
        }
        backreference(groups.afterG(tokenStart));
      }
      default -> {
        int group = letter >= '1' && letter <= '9' ? groups.afterDigit(tokenStart) : 0;
        if (group > 0) {
          backreference(group);
        } else {
          character(PerlEscapes.character(in, letter, "in Perl's syntax"));
        }
      }
    }
  }

  private void backreference(int group) {
    if (level.inLookbehind) {
      throw unsupported("A backreference in a lookbehind", "match that text, then write \\K");
    }
    Backreference.Folding folding =
        in.folding() == CaseFolding.NONE
            ? Backreference.Folding.NONE
            : in.has(Flags.UNICODE_CASE)
                ? Backreference.Folding.UNICODE
                : Backreference.Folding.ASCII;
    part(new Backreference(group, folding), true);
  }

  private void character(int c) {
    operands.pushCharacter(c, PerlAtoms.folding(c, in.folding()));
    pushed(false);
  }

  private void part(Node node, boolean nullable) {
    operands.push(node);
    pushed(nullable);
  }

  private void pushed(boolean nullable) {
    level.nonNullableParts += nullable ? 0 : 1;
    lastIsNullable = nullable;
    lastHoldsSkip = false;
    lastLength = 1;
  }

  /** A brace that starts no well-formed count stands for itself. */
  private boolean startsQuantifier() {
    if (in.peek() != '{') {
      return JavaReader.startsQuantifier(in.peek());
    }
    int afterMin = PerlEscapes.afterDigits(in, in.at + 1);
    int end = in.tokenAt(afterMin) == ',' ? PerlEscapes.afterDigits(in, afterMin + 1) : afterMin;
    return afterMin > in.at + 1 && in.tokenAt(end) == '}';
  }

  private void repeat() {
    if (lastLength < 0) {
      throw in.error(
          "Nothing to repeat: write \\" + (char) in.peek() + " to match that character", in.at);
    }
    if (lastHoldsSkip) {
      throw misplacedSkip();
    }
    JavaQuantifier count = new JavaQuantifier(in);
    skipIgnored();
    boolean lazy = count.lazy || (!count.possessive && in.take('?'));
    boolean possessive = count.possessive || (!lazy && in.take('+'));
    Node body = operands.pop();
    Node repeat =
        lastIsNullable && (count.max == Repeat.UNBOUNDED ? count.min : count.max) > 1
            ? unroll(body, count.min, count.max, !lazy)
            : new Repeat(body, count.min, count.max, !lazy);
    operands.push(possessive ? new Node.Atomic(repeat) : repeat);
    level.nonNullableParts -= !lastIsNullable && count.min == 0 ? 1 : 0;
    lastLength = -1;
  }

  /** A {@link Repeat} ends at its first empty iteration; in PCRE2 only an unbounded one does. */
  private Node unroll(Node body, int min, int max, boolean greedy) {
    boolean open = max == Repeat.UNBOUNDED;
    unrolled += lastLength * ((open ? min : max) - 1);
    if (unrolled > MAX_UNROLLED) {
      throw in.error(
          "Counted repeats of what may be empty pass 2,000,000 characters when written out: use"
              + " smaller counts",
          tokenStart);
    }
    List<Node> parts = new ArrayList<>(Collections.nCopies(open ? min - 1 : min, body));
    if (open || max > min) {
      Node rest = new Repeat(body, open ? 1 : 0, open ? max : 1, greedy);
      for (int copies = min + 1; !open && copies < max; copies++) {
        rest = new Repeat(Node.concat(List.of(body, rest)), 0, 1, greedy);
      }
      parts.add(rest);
    }
    return Node.concat(parts);
  }
}
