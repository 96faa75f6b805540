package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.ast.Node.Backreference;
import dev.kleene.internal.ast.Node.Repeat;
import dev.kleene.internal.parse.LookbehindLength.Rule;
import dev.kleene.internal.parse.SourceMap.Recursion;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.CaseFolding;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the syntax of {@code java.util.regex}, and spells out in the tree whatever the running JDK
 * does differently for one way of writing a thing than for another.
 */
final class JavaParser implements Parser {
  // The traits of a piece of pattern; a sequence has those of its parts.

  /** It may read a character. */
  private static final int CONSUMES = 1;

  /** It has a choice to come back to. The JDK never re-enters an iteration that has none. */
  private static final int BRANCHES = 2;

  /** It holds a {@code \R}, whose choice the JDK does not count. */
  private static final int BREAKS_LINE = 4;

  private enum Kind {
    PLAIN,
    CAPTURING,
    ATOMIC,
    LOOKAHEAD,
    LOOKBEHIND
  }

  /** An open group. Its finished choices, then the parts of the current one, are on the stack. */
  private static final class Level {
    final @Nullable Level outer;
    final int depth;
    final int start;
    final int outerFlags;
    final int firstChoice;
    int firstPart;
    Kind kind = Kind.PLAIN;
    int group;
    boolean negated;
    int traits;

    /** Present where the nearest lookaround is a lookbehind. */
    @Nullable LookbehindLength lookbehind;

    Level(@Nullable Level outer, int start, int outerFlags, int base) {
      this.outer = outer;
      this.depth = outer == null ? 0 : outer.depth + 1;
      this.lookbehind = outer == null ? null : outer.lookbehind;
      this.start = start;
      this.outerFlags = outerFlags;
      this.firstChoice = base;
      this.firstPart = base;
    }
  }

  private final JavaReader in;
  private final Operands operands = new Operands();

  /** Only the flag given at compilation, not {@code (?c)}, affects literal text. */
  private final boolean canonicalText;

  private Level level = new Level(null, 0, 0, 0);
  private int groupCount;
  private Map<String, Integer> groupNames = Map.of();
  private @Nullable AsciiClasses asciiClasses;
  private @Nullable CanonicalEquivalence equivalence;

  /** The first token of the atom or group that was read last. */
  private int pieceStart;

  /** Filled in if it is set before parsing. */
  @Nullable SourceMap sourceMap;

  JavaParser(String pattern, int flags) {
    this.in = new JavaReader(pattern, Flags.complete(flags));
    this.canonicalText = (flags & Flags.CANON_EQ) != 0;
  }

  @Override
  public Expression parse() {
    for (int token = in.next(); token != JavaReader.END; token = in.next()) {
      pieceStart = in.at - 1;
      switch (token) {
        case '(' -> open();
        case ')' -> close();
        case '|' -> {
          level.firstPart = operands.join(level.firstPart);
          level.traits |= BRANCHES;
        }
        case '[' -> characterClass();
        case '.' -> atom(JavaAtoms.dot(in.flags), CONSUMES);
        case '^' -> atom(JavaAtoms.caret(in.flags), 0);
        case '$' -> atom(JavaAtoms.dollar(in.flags), 0);
        case '*', '+', '?' ->
            throw in.error(
                "Nothing to repeat: write \\" + (char) token + " to match that character",
                in.at - 1);
        case '{' -> {
          in.at--;
          atom(Operands.EMPTY, 0);
        }
        case '\\' -> escape();
        default -> {
          in.at--;
          unescapedText();
        }
      }
    }
    if (level.outer != null) {
      throw in.error("Unclosed group: add ), or write \\( for a parenthesis", level.start);
    }
    return new Expression(body(), groupCount, Map.copyOf(groupNames), false, !in.wide, in.flags);
  }

  /** Where each token begins in the pattern. */
  int[] origins() {
    return in.origins();
  }

  private Node body() {
    operands.join(level.firstPart);
    return operands.popUnion(level.firstChoice);
  }

  private void open() {
    Level inner = new Level(level, in.at - 1, in.flags, operands.size());
    if (!in.take('?')) {
      capture(inner);
    } else {
      int token = in.nextRaw();
      if (token == '=' || token == '!') {
        inner.kind = Kind.LOOKAHEAD;
        inner.negated = token == '!';
        inner.lookbehind = null;
      } else if (token == '>') {
        inner.kind = Kind.ATOMIC;
      } else if (token == '<' && (in.peek() == '=' || in.peek() == '!')) {
        inner.kind = Kind.LOOKBEHIND;
        inner.negated = in.next() == '!';
        inner.lookbehind = new LookbehindLength();
      } else if (token == '<') {
        capture(inner);
        declareName();
      } else {
        in.at--;
        if (!flagsOpenGroup()) {
          return;
        }
      }
    }
    if (inner.depth > MAX_DEPTH) {
      throw in.error(TOO_DEEP, inner.start);
    }
    level = inner;
  }

  private void capture(Level inner) {
    inner.kind = Kind.CAPTURING;
    inner.group = ++groupCount;
  }

  private void declareName() {
    int start = in.at;
    String name = name();
    if (groupNames.isEmpty()) {
      groupNames = new HashMap<>();
    }
    if (groupNames.put(name, groupCount) != null) {
      throw in.error("Two groups are named <" + name + ">: rename one", start);
    }
  }

  private String name() {
    StringBuilder name = new StringBuilder();
    while ((name.isEmpty() ? Ascii.LETTER : Ascii.ALPHANUMERIC).contains(in.peek())) {
      name.append((char) in.next());
    }
    if (name.isEmpty() || !in.take('>')) {
      throw in.error("A group's name is an ASCII letter, more letters or digits, then >", in.at);
    }
    return name.toString();
  }

  /** Reads the rest of {@code (?i-s)} or {@code (?i-s:}, and says whether it was the second. */
  private boolean flagsOpenGroup() {
    boolean clearing = false;
    while (true) {
      int token = in.next();
      int flag = Flags.ofLetter(token);
      if (flag != 0) {
        in.flags = clearing ? in.flags & ~flag : in.flags | flag;
      } else if (token == '-' && !clearing) {
        clearing = true;
      } else if (token == ':' || token == ')') {
        return token == ':';
      } else {
        throw in.error(
            "Unknown kind of group: after (? write :, =, !, <=, <!, >, <name>, or flags from"
                + " cdimsuxU",
            in.at - 1);
      }
    }
  }

  private void close() {
    Level closed = level;
    if (closed.outer == null) {
      throw in.error("Unmatched ): remove it, or write \\) for a parenthesis", in.at - 1);
    }
    Node body = body();
    level = closed.outer;
    in.flags = closed.outerFlags;
    pieceStart = closed.start;
    if (closed.kind == Kind.PLAIN) {
      piece(body, closed.traits, closed);
    } else if (closed.kind == Kind.CAPTURING) {
      piece(new Node.Group(body, closed.group), closed.traits, closed);
    } else if (closed.kind == Kind.ATOMIC) {
      atom(new Node.Atomic(body), closed.traits);
    } else {
      if (closed.lookbehind != null && !closed.lookbehind.isBounded(body)) {
        throw in.error(
            "This lookbehind has no evident longest match: repeat single characters or groups of"
                + " fixed length, by a count such as {0,9}, and use no backreference",
            closed.start);
      }
      atom(new Node.Look(body, closed.kind == Kind.LOOKBEHIND, closed.negated), 0);
    }
  }

  private void escape() {
    int token = in.nextRaw();
    int character = JavaEscapes.character(in, token);
    if (character != JavaEscapes.NOT_A_CHARACTER) {
      text(character);
    } else if (JavaEscapes.isShorthand(token)) {
      in.wide |= JavaEscapes.isWide(token, in.flags);
      atom(JavaEscapes.shorthand(token, in.flags), CONSUMES);
    } else {
      switch (token) {
        case 'p', 'P' -> set(JavaEscapes.property(in, token));
        case 'A' -> atom(Anchor.TEXT_START, 0);
        case 'z' -> atom(Anchor.TEXT_END, 0);
        case 'Z' -> atom(JavaAtoms.dollar(in.flags & ~Flags.MULTILINE), 0);
        case 'G' -> atom(Anchor.PREVIOUS_MATCH_END, 0);
        case 'b' -> boundary();
        case 'B' -> atom(JavaAtoms.wordBoundary(in.flags, true), 0);
        case 'R' -> atom(noted(JavaAtoms.lineBreak(), Rule.LINE_BREAK), CONSUMES | BREAKS_LINE);
        case 'X' -> cluster(Graphemes.CLUSTER);
        case 'k' -> backreference(namedGroup());
        case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> backreference(numberedGroup(token));
        default -> throw JavaEscapes.unknown(in, "in Java's syntax");
      }
    }
  }

  private void boundary() {
    if (in.peek() != '{' || in.tokenAt(in.at + 1) != 'g') {
      atom(JavaAtoms.wordBoundary(in.flags, false), 0);
      return;
    }
    in.at += 2;
    if (!in.take('}')) {
      throw in.error("Unclosed \\b{g}: add }", in.at);
    }
    readsClusters();
    atom(Graphemes.BOUNDARY, 0);
  }

  private int namedGroup() {
    int start = in.at - 2;
    if (!in.take('<')) {
      throw in.error("\\k takes a group's name, as in \\k<year>", start);
    }
    String name = name();
    Integer group = groupNames.get(name);
    if (group == null) {
      throw in.error("No earlier group is named <" + name + ">: write (?<" + name + ">...)", start);
    }
    return group;
  }

  /** Further digits belong to the number while that many groups have opened. */
  private int numberedGroup(int firstDigit) {
    int group = firstDigit - '0';
    while (Ascii.DIGIT.contains(in.peek()) && 10L * group + in.peek() - '0' <= groupCount) {
      group = 10 * group + in.next() - '0';
    }
    return group;
  }

  private void backreference(int group) {
    Backreference.Folding folding = Backreference.Folding.NONE;
    if (in.has(Flags.CASE_INSENSITIVE)) {
      boolean unicode = in.has(Flags.UNICODE_CASE);
      folding = unicode ? Backreference.Folding.UNICODE : Backreference.Folding.ASCII;
    }
    in.wide = true; // Or a group could take half a pair, and this find it again.
    atom(new Backreference(group, folding), CONSUMES);
  }

  private void unescapedText() {
    String run = canonicalText ? null : in.plainRun();
    if (run == null) {
      text(plainCharacter());
    } else {
      operands.push(new Node.Literal(run));
      level.traits |= CONSUMES;
    }
  }

  /** Reads a run of literal characters, of which a quantifier takes only the last. */
  private void text(int first) {
    CaseFolding folding = in.folding();
    if (first == JavaEscapes.NOT_A_CHARACTER) {
      Level group = new Level(level, in.at, in.flags, operands.size());
      Node spellings = equivalence().spellings(folding);
      piece(spellings, spellings instanceof Node.Union ? CONSUMES | BRANCHES : CONSUMES, group);
      return;
    }
    int count = 0;
    int previous = first;
    int last = first;
    for (int at = in.at, next = nextCharacter(); next >= 0; at = in.at, next = nextCharacter()) {
      pieceStart = at;
      in.wide |= Operands.isSurrogate(last) || Operands.isSurrogate(next);
      if (count++ > 0) {
        operands.pushCharacter(previous, folding);
      }
      previous = last;
      last = next;
    }
    boolean lastIsAlone = count == 0 || JavaReader.startsQuantifier(in.peek());
    if (count == 1 && lastIsAlone) {
      in.wide |= isWideAlone(previous, folding);
      operands.push(loneCharacter(previous, folding));
    } else if (count > 0) {
      operands.pushCharacter(previous, folding);
    }
    level.traits |= count > 0 ? CONSUMES : 0;
    if (lastIsAlone) {
      in.wide |= isWideAlone(last, folding);
      atom(loneCharacter(last, folding), CONSUMES);
    } else {
      operands.pushCharacter(last, folding);
    }
  }

  /** Reads a literal character, escaped or not, if one comes next. */
  private int nextCharacter() {
    int token = in.peek();
    if (token != '\\') {
      boolean ends = token == JavaReader.END || JavaReader.isOperator(token);
      return ends ? JavaEscapes.NOT_A_CHARACTER : plainCharacter();
    }
    int start = in.at++;
    int character = JavaEscapes.character(in, in.nextRaw());
    in.at = character == JavaEscapes.NOT_A_CHARACTER ? start : in.at;
    return character;
  }

  /** Reads the next token, unless it begins a cluster to be matched in any spelling. */
  private int plainCharacter() {
    return canonicalText && CanonicalEquivalence.startsCompound(in)
        ? JavaEscapes.NOT_A_CHARACTER
        : JavaReader.character(in.nextRaw());
  }

  /** The JDK folds a character without cases, such as ß, only within a run. */
  static Node loneCharacter(int c, CaseFolding folding) {
    boolean exact = folding == CaseFolding.UNICODE && !hasCases(c);
    return Operands.character(c, exact ? CaseFolding.NONE : folding);
  }

  /** Whether a character outside a run makes a pattern {@linkplain JavaReader#wide wide}. */
  static boolean isWideAlone(int c, CaseFolding folding) {
    return JavaReader.isWide(c) || (folding == CaseFolding.UNICODE && hasCases(c));
  }

  private static boolean hasCases(int c) {
    return Character.toUpperCase(c) != CaseFolding.UNICODE.key(c);
  }

  private void characterClass() {
    if (asciiClasses == null) {
      asciiClasses = new AsciiClasses();
    }
    Node simple = canonicalText ? null : asciiClasses.read(in);
    if (simple != null) {
      atom(simple, CONSUMES);
    } else {
      set(new JavaClassParser(in, canonicalText).parse());
    }
  }

  private void set(CodePointSet set) {
    if (in.has(Flags.CANON_EQ)) {
      cluster(equivalence().memberOf(set));
    } else {
      atom(new Node.Chars(set), CONSUMES);
    }
  }

  /** Unlike the JDK's, a search for a cluster never starts inside a surrogate pair. */
  private void cluster(Node node) {
    readsClusters();
    atom(noted(node, Rule.IGNORED), CONSUMES | BRANCHES);
  }

  private void readsClusters() {
    in.wide = true;
    if (sourceMap != null) {
      sourceMap.addCluster();
    }
  }

  private CanonicalEquivalence equivalence() {
    if (equivalence == null) {
      equivalence = new CanonicalEquivalence(in);
    }
    return equivalence;
  }

  /** Records how a node counts toward the length of a lookbehind around it. */
  private Node noted(Node node, Rule rule) {
    if (level.lookbehind != null) {
      level.lookbehind.note(node, rule);
    }
    return node;
  }

  private void atom(Node node, int traits) {
    piece(node, traits, null);
  }

  /** Adds an atom, or a plain or capturing group, under the quantifier that may follow it. */
  private void piece(Node node, int traits, @Nullable Level group) {
    if (sourceMap != null && pieceStart < in.at) {
      sourceMap.add(node, pieceStart, in.at);
    }
    if (JavaReader.startsQuantifier(in.peek())) {
      repeat(node, traits, group);
    } else {
      operands.push(node);
      level.traits |= traits;
    }
  }

  private void repeat(Node node, int traits, @Nullable Level group) {
    JavaQuantifier quantifier = new JavaQuantifier(in);
    int min = quantifier.min;
    int max = quantifier.max;
    boolean optional = min == 0 && max == 1;
    boolean reentered =
        group != null && !quantifier.possessive && (optional || (traits & BRANCHES) != 0);
    boolean hasChoice = (traits & (BRANCHES | BREAKS_LINE)) != 0 && !(node instanceof Node.Atomic);
    Node body = node;
    if (hasChoice && !reentered && (min > 1 || !quantifier.possessive)) {
      body = new Node.Atomic(node);
    } else if ((traits & CONSUMES) == 0 && min == 0 && !reentered && !quantifier.possessive) {
      // The JDK does not record an optional iteration of a group that can only be empty.
      body = group != null && group.kind == Kind.CAPTURING ? ((Node.Group) node).body() : node;
    }
    Repeat repeat = new Repeat(body, min, max, !quantifier.lazy);
    if (sourceMap != null) {
      boolean run = group == null && quantifier.isOpenAndGreedy() && isOneCharacter(node);
      boolean flat = run || quantifier.lazy || quantifier.possessive;
      sourceMap.add(repeat, pieceStart, in.at);
      sourceMap.add(
          repeat, reentered ? Recursion.ALWAYS : flat ? Recursion.NEVER : Recursion.ON_NEW_LENGTH);
    }
    if (level.lookbehind != null) {
      Rule rule = Rule.MULTIPLIED;
      if (optional) {
        rule = reentered ? Rule.CHOICE : Rule.ONCE;
      } else if (reentered) {
        rule = Rule.UNBOUNDED;
      } else if (group == null && quantifier.isOpenAndGreedy() && isOneCharacter(node)) {
        rule = Rule.OPEN;
      }
      level.lookbehind.note(repeat, rule);
    }
    operands.push(quantifier.possessive ? new Node.Atomic(repeat) : repeat);
    level.traits |= (max == 0 ? traits & ~CONSUMES : traits) | (min == max ? 0 : BRANCHES);
  }

  private static boolean isOneCharacter(Node atom) {
    return atom instanceof Node.Chars || atom instanceof Node.Literal;
  }
}
