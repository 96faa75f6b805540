package dev.kleene.internal.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.LimitExceeded;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BooleanOperatorsTest {
  private static final Node A = new Node.Literal("a");
  private static final Node A_OR_B = new Node.Chars(CodePointSet.anyOf("ab"));
  private static final Node ANY_WORD = new Node.Repeat(A_OR_B, 0, Node.Repeat.UNBOUNDED, true);

  private static Node aBefore(int symbols) {
    return Node.concat(List.of(ANY_WORD, A, new Node.Repeat(A_OR_B, symbols, symbols, true)));
  }

  private static int stateCount(Node node) {
    return ((Node.Graph) BooleanOperators.eliminate(node)).states().size();
  }

  @Test
  void keepsTheLanguage() {
    Random random = new Random(1);
    List<String> words = Paths.words("abc", 3);
    for (int i = 0; i < 600; i++) {
      Node node = randomNode(random, 3);
      Node plain = BooleanOperators.eliminate(node);
      assertFalse(plain.toString().matches(".*(Intersection|Difference|Complement|Reversal).*"));
      for (String word : words) {
        assertEquals(
            Paths.accepts(node, word), Paths.accepts(plain, word), () -> node + " on " + word);
      }
    }
  }

  @Test
  void leavesOtherTreesAlone() {
    Node plain = aBefore(3);
    assertSame(plain, BooleanOperators.eliminate(plain));
  }

  @Test
  void minimises() {
    Node both = Node.union(List.of(aBefore(2), new Node.Literal("aab"), aBefore(2)));
    assertEquals(8, stateCount(new Node.Intersection(List.of(both, ANY_WORD))));
  }

  @Test
  void exploresAProductOnlyWhereAllOperandsLive() {
    Node word = new Node.Literal("a".repeat(41));
    assertEquals(42, stateCount(new Node.Intersection(List.of(aBefore(40), word))));
    assertEquals(42, stateCount(new Node.Intersection(List.of(aBefore(40), aBefore(39), word))));
    assertEquals(
        new Node.Chars(CodePointSet.EMPTY),
        BooleanOperators.eliminate(new Node.Difference(word, aBefore(40))));
  }

  @Test
  void takesAutomataUpToTheStateLimit() {
    assertEquals(
        OperatorBudget.MAX_STATES, stateCount(complementOfWord(OperatorBudget.MAX_STATES - 2)));
    assertThrows(
        LimitExceeded.class, () -> stateCount(complementOfWord(OperatorBudget.MAX_STATES - 1)));
  }

  @Test
  void doesNotCountAProductsDeadState() {
    Node longest = new Node.Literal("a".repeat(OperatorBudget.MAX_STATES - 1));
    assertEquals(
        OperatorBudget.MAX_STATES, stateCount(new Node.Intersection(List.of(longest, ANY_WORD))));
    assertEquals(OperatorBudget.MAX_STATES, stateCount(new Node.Difference(longest, A)));
    Node tooLong = Node.concat(List.of(longest, A));
    assertThrows(LimitExceeded.class, () -> stateCount(new Node.Difference(tooLong, A)));
  }

  @Test
  void mergesStatesWhoseRangesAreCutDifferently() {
    Node cut =
        Node.union(
            List.of(
                Node.concat(List.of(range('c', 'k'), A)),
                Node.concat(List.of(range('l', 'z'), A))));
    Node whole = Node.concat(List.of(range('c', 'z'), A));
    Node shorter = Node.concat(List.of(range('c', 'y'), A));
    assertEquals(5, stateCount(complementOfBranches(cut, whole)));
    assertEquals(6, stateCount(complementOfBranches(cut, shorter)));
  }

  private static Node range(char first, char last) {
    return new Node.Chars(CodePointSet.range(first, last));
  }

  private static Node complementOfBranches(Node left, Node right) {
    return new Node.Complement(
        Node.union(
            List.of(
                Node.concat(List.of(range('0', '0'), left)),
                Node.concat(List.of(range('1', '1'), right)))));
  }

  private static Node complementOfWord(int length) {
    return new Node.Complement(new Node.Literal("a".repeat(length)));
  }

  @Test
  void findsAnyOfManyWordsWithinTheBudget() {
    Random random = new Random(2);
    Node anything =
        new Node.Repeat(new Node.Chars(CodePointSet.ALL), 0, Node.Repeat.UNBOUNDED, true);
    List<Node> words =
        Stream.<Node>generate(
                () -> new Node.Literal(new String(random.ints(6, 'a', 'z' + 1).toArray(), 0, 6)))
            .limit(400)
            .toList();
    Node clean =
        BooleanOperators.eliminate(
            new Node.Complement(Node.concat(List.of(anything, Node.union(words), anything))));
    assertTrue(Paths.accepts(clean, "abc"));
    assertFalse(Paths.accepts(clean, "x" + ((Node.Literal) words.get(399)).text()));
  }

  @Test
  void ignoresAnInterrupt() {
    Thread.currentThread().interrupt();
    try {
      assertEquals(3, stateCount(complementOfWord(1)));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void refusesWhatExplodes() {
    assertThrows(LimitExceeded.class, () -> stateCount(new Node.Complement(aBefore(30))));
    Node huge = new Node.Repeat(new Node.Repeat(A, 100_000, 100_000, true), 99_999, 99_999, true);
    assertThrows(LimitExceeded.class, () -> stateCount(new Node.Complement(huge)));
  }

  private static Node randomNode(Random random, int depth) {
    if (depth == 0) {
      return switch (random.nextInt(6)) {
        case 0 -> new Node.Empty();
        case 1 -> A_OR_B;
        case 2 -> new Node.Chars(random.nextBoolean() ? CodePointSet.ALL : CodePointSet.EMPTY);
        default -> new Node.Literal(List.of("a", "b", "ab").get(random.nextInt(3)));
      };
    }
    Node left = randomNode(random, depth - 1);
    Node right = randomNode(random, random.nextInt(depth));
    int min = random.nextInt(3);
    return switch (random.nextInt(9)) {
      case 0, 1 -> Node.concat(List.of(left, right));
      case 2 -> Node.union(List.of(left, right));
      case 3 -> new Node.Repeat(left, min, Node.Repeat.UNBOUNDED, true);
      case 4 -> new Node.Repeat(left, min, min + random.nextInt(2), true);
      case 5 -> new Node.Intersection(List.of(left, right));
      case 6 -> new Node.Difference(left, right);
      case 7 -> new Node.Complement(left);
      default -> new Node.Reversal(left);
    };
  }
}
