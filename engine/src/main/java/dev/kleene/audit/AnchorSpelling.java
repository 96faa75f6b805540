package dev.kleene.audit;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.List;
import java.util.stream.IntStream;

/** Anchors and word boundaries spelt as lookaround, which is all that the model knows. */
final class AnchorSpelling {
  /** This very node stands for a test that may go either way. */
  static final Node UNDECIDED = new Node.Empty();

  private static final Node ANY = new Node.Chars(CodePointSet.ALL);
  private static final Node LF = one("\n");
  private static final Node CR = one("\r");
  private static final Node TERMINATOR = new Node.Chars(CodePointSet.TERMINATORS);
  private static final Node LETTER_OR_DIGIT = lettersAndDigits();
  private static final Node START = not(behind(ANY));
  private static final Node END = not(ahead(ANY));
  private static final Node OUTSIDE_CRLF = not(ahead(sequence(behind(CR), LF)));

  private AnchorSpelling() {}

  static Node of(Node.Anchor anchor) {
    return switch (anchor) {
      case TEXT_START -> START;
      case TEXT_END -> END;
      case LAST_LINE_END ->
          ahead(choice(END, sequence(OUTSIDE_CRLF, choice(sequence(CR, LF), TERMINATOR), END)));
      case UNIX_LAST_LINE_END -> ahead(choice(END, sequence(LF, END)));
      case LINE_START -> ahead(sequence(choice(START, behind(TERMINATOR)), OUTSIDE_CRLF, ANY));
      case UNIX_LINE_START -> ahead(sequence(choice(START, behind(LF)), ANY));
      case LINE_END -> ahead(choice(END, sequence(OUTSIDE_CRLF, TERMINATOR)));
      case UNIX_LINE_END -> ahead(choice(END, LF));
      default -> UNDECIDED;
    };
  }

  /** The JDK looks for a combining mark's base a char at a time, so a surrogate ends the search. */
  static Node of(Node.WordBoundary boundary) {
    Node word = new Node.Chars(boundary.word());
    Node left = word;
    Node right = word;
    if (!boundary.marks().isEmpty()) {
      Node mark = new Node.Chars(boundary.marks().minus(CodePointSet.WITH_SURROGATES));
      Node based = sequence(LETTER_OR_DIGIT, star(mark));
      left = choice(word, sequence(based, mark));
      right = choice(word, sequence(behind(based), new Node.Chars(boundary.marks())));
    }
    Node.Look before = boundary.negated() ? not(ahead(right)) : ahead(right);
    return ahead(either(behind(left), not(before), before));
  }

  /**
   * The JDK's lookbehind counts chars, so after a surrogate pair it may miss a match of its body.
   */
  static Node unlessAfterPair(Node lookbehind) {
    Node.Look afterPair = behind(sequence(new Node.Chars(CodePointSet.WITH_SURROGATES), star(ANY)));
    return ahead(either(afterPair, UNDECIDED, lookbehind));
  }

  private static Node either(Node.Look test, Node ifTrue, Node ifFalse) {
    return choice(sequence(test, ifTrue), sequence(not(test), ifFalse));
  }

  private static Node star(Node body) {
    return new Node.Repeat(body, 0, Node.Repeat.UNBOUNDED, true);
  }

  private static Node lettersAndDigits() {
    CodePointSet.Builder members = new CodePointSet.Builder();
    IntStream.rangeClosed(0, Character.MAX_VALUE)
        .filter(Character::isLetterOrDigit)
        .forEach(members::add);
    return new Node.Chars(members.build());
  }

  private static Node one(String members) {
    return new Node.Chars(CodePointSet.anyOf(members));
  }

  private static Node.Look ahead(Node body) {
    return new Node.Look(body, false, false);
  }

  private static Node.Look behind(Node body) {
    return new Node.Look(body, true, false);
  }

  private static Node.Look not(Node.Look look) {
    return new Node.Look(look.body(), look.behind(), !look.negated());
  }

  private static Node sequence(Node... parts) {
    return Node.concat(List.of(parts));
  }

  private static Node choice(Node... choices) {
    return Node.union(List.of(choices));
  }
}
