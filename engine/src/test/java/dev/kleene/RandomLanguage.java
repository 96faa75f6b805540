package dev.kleene;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Random textbook or POSIX expressions, each with its meaning by definition and not by parsing. */
final class RandomLanguage {
  // How tightly an expression's outermost operator binds.
  private static final int UNION = 0;
  private static final int INTERSECTION = 1;
  private static final int CONCATENATION = 2;
  private static final int COMPLEMENT = 3;
  private static final int ATOM = 4;

  /** Its meaning gives, for each start in a word, the ends of the stretches that it matches. */
  record Term(String source, int binding, Function<int[], BitSet[]> meaning) {}

  private interface Stretch {
    boolean matches(int[] word, int start, int end);
  }

  private final Random random;
  private final boolean textbook;
  private final String escape;
  private final int[] alphabet;

  RandomLanguage(Random random, Syntax syntax) {
    this.random = random;
    this.textbook = syntax == Syntax.TEXTBOOK;
    this.escape = syntax == Syntax.POSIX_BASIC ? "\\" : "";
    this.alphabet = pick("ab", "ab", "abc", "a_=", "aé€😀").codePoints().toArray();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private int symbol() {
    return alphabet[random.nextInt(alphabet.length)];
  }

  int[] word(int maxLength) {
    return IntStream.generate(this::symbol).limit(random.nextInt(maxLength + 1)).toArray();
  }

  Term term(int depth) {
    if (depth == 0) {
      return atom();
    }
    Term left = term(depth - 1);
    Term right = term(random.nextInt(depth));
    return switch (random.nextInt(textbook ? 11 : 7)) {
      case 0, 1, 2 ->
          new Term(
              within(left, CONCATENATION)
                  + (textbook ? pick("", " ", "·") : "")
                  + within(right, CONCATENATION),
              CONCATENATION,
              word -> concatenation(left.meaning.apply(word), right.meaning.apply(word)));
      case 3, 4 ->
          pointwise(
              left, textbook ? pick("+", " ∪ ", "|") : escape + "|", right, UNION, BitSet::or);
      case 5, 6 -> repeat(left);
      case 7 -> pointwise(left, pick("&", " ∩ "), right, INTERSECTION, BitSet::and);
      case 8 -> pointwise(left, pick(" - ", "−"), right, INTERSECTION, BitSet::andNot);
      case 9 ->
          new Term(
              pick("~", "¬") + within(left, COMPLEMENT),
              COMPLEMENT,
              word -> {
                BitSet[] spans = left.meaning.apply(word);
                return spans(word, (w, start, end) -> !spans[start].get(end));
              });
      default ->
          new Term(
              within(left, ATOM) + "^R",
              ATOM,
              word -> {
                int n = word.length;
                BitSet[] spans =
                    left.meaning.apply(IntStream.range(0, n).map(i -> word[n - 1 - i]).toArray());
                return spans(word, (w, start, end) -> spans[n - end].get(n - start));
              });
    };
  }

  private String within(Term term, int binding) {
    return term.binding >= binding ? term.source : escape + "(" + term.source + escape + ")";
  }

  private Term atom() {
    int symbol = symbol();
    int other = symbol();
    String set = Character.toString(symbol) + Character.toString(other);
    return switch (random.nextInt(12)) {
      case 0 -> one(textbook ? "Σ" : ".", c -> true);
      case 1 -> one("[" + set + "]", c -> c == symbol || c == other);
      case 2 -> one("[^" + set + "]", c -> c != symbol && c != other);
      case 3 ->
          leaf(
              textbook ? "ε" : escape + "(" + escape + ")",
              ATOM,
              (word, start, end) -> start == end);
      case 4 -> textbook ? one("∅", c -> false) : anchor();
      default -> one(Character.toString(symbol), c -> c == symbol);
    };
  }

  /** Bound loosest, so that it is bracketed wherever basic syntax would take it literally. */
  private Term anchor() {
    String anchor = pick("^", "$", "\\<", "\\>", "\\b", "\\B");
    return leaf(
        anchor,
        UNION,
        (word, start, end) -> {
          boolean before = start > 0 && isWord(word[start - 1]);
          boolean after = start < word.length && isWord(word[start]);
          return start == end
              && switch (anchor) {
                case "^" -> start == 0;
                case "$" -> start == word.length;
                case "\\<" -> !before && after;
                case "\\>" -> before && !after;
                case "\\b" -> before != after;
                default -> before == after;
              };
        });
  }

  private static boolean isWord(int c) {
    return Character.isLetter(c) || c == '_';
  }

  private static Term one(String source, IntPredicate member) {
    return leaf(source, ATOM, (word, start, end) -> end == start + 1 && member.test(word[start]));
  }

  private static Term leaf(String source, int binding, Stretch stretch) {
    return new Term(source, binding, word -> spans(word, stretch));
  }

  private Term pointwise(
      Term left, String operator, Term right, int binding, BiConsumer<BitSet, BitSet> operation) {
    return new Term(
        within(left, binding) + operator + within(right, binding == UNION ? UNION : binding + 1),
        binding,
        word -> combine(left.meaning.apply(word), right.meaning.apply(word), operation));
  }

  private Term repeat(Term body) {
    int kind = random.nextInt(4);
    int min = kind < 2 ? kind : random.nextInt(4);
    int max = kind < 2 ? Integer.MAX_VALUE : textbook ? min : min + random.nextInt(3);
    List<String> operators =
        textbook
            ? List.of("*", "^+", "^{" + min + "}")
            : List.of("*", escape + "+", escape + "{" + min + "," + max + escape + "}");
    return new Term(
        within(body, ATOM) + operators.get(Math.min(kind, 2)),
        ATOM,
        word -> {
          BitSet[] once = body.meaning.apply(word);
          BitSet[] power = spans(word, (w, start, end) -> start == end);
          BitSet[] all = spans(word, (w, start, end) -> false);
          for (int count = 0; count <= Math.min(max, min + word.length); count++) {
            all = count < min ? all : combine(all, power, BitSet::or);
            power = concatenation(power, once);
          }
          return all;
        });
  }

  private static BitSet[] combine(
      BitSet[] left, BitSet[] right, BiConsumer<BitSet, BitSet> operation) {
    for (int start = 0; start < left.length; start++) {
      operation.accept(left[start], right[start]);
    }
    return left;
  }

  private static BitSet[] concatenation(BitSet[] left, BitSet[] right) {
    BitSet[] spans = new BitSet[left.length];
    for (int start = 0; start < left.length; start++) {
      BitSet ends = new BitSet();
      left[start].stream().forEach(middle -> ends.or(right[middle]));
      spans[start] = ends;
    }
    return spans;
  }

  private static BitSet[] spans(int[] word, Stretch stretch) {
    BitSet[] spans = new BitSet[word.length + 1];
    for (int start = 0; start <= word.length; start++) {
      spans[start] = new BitSet();
      for (int end = start; end <= word.length; end++) {
        spans[start].set(end, stretch.matches(word, start, end));
      }
    }
    return spans;
  }
}
