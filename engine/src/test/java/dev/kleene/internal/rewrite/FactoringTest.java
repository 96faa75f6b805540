package dev.kleene.internal.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FactoringTest {
  private static Node words(String... words) {
    return Node.union(Stream.of(words).<Node>map(Node.Literal::new).toList());
  }

  private static Node set(String members) {
    return new Node.Chars(CodePointSet.anyOf(members));
  }

  private static Node concat(Node... parts) {
    return Node.concat(List.of(parts));
  }

  @Test
  void mergesPrefixesPastDisjointChoices() {
    assertEquals(
        Node.union(List.of(concat(words("ca"), set("rt")), words("dog"))),
        Factoring.apply(words("cat", "dog", "car")));
  }

  @Test
  void mergesCaseInsensitiveWordsAndTheirAssertions() {
    Node start = Node.Anchor.TEXT_START;
    Node union =
        Node.union(
            List.of(concat(start, set("aA"), set("bB")), concat(start, set("aA"), set("cC"))));
    assertEquals(concat(start, set("aA"), set("bBcC")), Factoring.apply(union));
  }

  @Test
  void neverSplitsASurrogatePair() {
    assertEquals(concat(words("x"), set("😀😁")), Factoring.apply(words("x😀", "x😁")));
  }

  @Test
  void mergesAHundredThousandWords() {
    String[] numbers =
        IntStream.range(0, 100_000)
            .mapToObj(i -> Integer.toString(100_000 + i * 7919 % 100_000))
            .toArray(String[]::new);
    Node trie = assertInstanceOf(Node.Concat.class, Factoring.apply(words(numbers)));
    assertEquals(words("1"), trie.children().get(0));
    assertEquals(10, trie.children().get(1).children().size());
  }

  @Test
  void keepsTheOrderOfMatchesAndTheirGroups() {
    Random random = new Random(1);
    List<String> texts = Paths.words("abc", 3);
    for (int i = 0; i < 600; i++) {
      Node union = randomUnion(random, 2);
      Node factored = Factoring.apply(union);
      for (String text : texts) {
        assertEquals(Paths.of(union, text), Paths.of(factored, text), () -> union + " on " + text);
      }
    }
  }

  private static Node randomUnion(Random random, int depth) {
    List<Node> choices = new ArrayList<>();
    for (int i = 2 + random.nextInt(6); i > 0; i--) {
      List<Node> parts = new ArrayList<>();
      for (int j = random.nextInt(3); j > 0; j--) {
        parts.add(randomPart(random, depth));
      }
      choices.add(Node.concat(parts));
    }
    return Node.union(choices);
  }

  private static Node randomPart(Random random, int depth) {
    String[] texts = {"a", "b", "c", "ab", "ac", "ba", "abc", "auvwxy", "bcuvwx"};
    return switch (random.nextInt(depth > 0 ? 12 : 10)) {
      case 0, 1, 2, 3, 4 -> words(texts[random.nextInt(7)]);
      case 5, 6, 7, 8 -> set(texts[random.nextInt(texts.length)]);
      case 9 -> random.nextBoolean() ? Node.Anchor.TEXT_START : Node.Anchor.TEXT_END;
      case 10 -> new Node.Group(randomPart(random, depth - 1), 1 + random.nextInt(9));
      default -> randomUnion(random, depth - 1);
    };
  }
}
