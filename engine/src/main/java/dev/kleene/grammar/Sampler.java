package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Draws a grammar's words at random. Each parse tree of its normal form is as likely as another of
 * the same length, so words are equally likely if the grammar is unambiguous.
 *
 * <p>Cost: O(rn²) to reach length n with r rules, paid once. Safe for use by many threads.
 */
public final class Sampler {
  private static final int ENTRY_BYTES = 80;

  /** A variable that is to derive so many terminals. */
  private record Goal(Variable variable, int length) {}

  /** A rule, the length that the first half of its body takes, and the logarithm of their trees. */
  private record Choice(Rule rule, int split, double trees) {}

  private final Grammar normal;
  private final WorkLimit work = new WorkLimit("sampling");

  /** For each variable, the logarithm of its number of trees at each length that has any. */
  private final Map<Variable, Map<Integer, Double>> trees = new HashMap<>();

  /** Every shorter length has been counted. */
  private int counted;

  private int longestFound;

  private Sampler(Grammar normal) {
    this.normal = normal;
  }

  /** A sampler for the grammar's language. */
  public static Sampler of(Grammar grammar) {
    return new Sampler(NormalForm.of(grammar).result());
  }

  /** The first lengths that have a word: so many, or all if there are fewer. */
  public synchronized List<Integer> lengths(int howMany) {
    List<Integer> lengths = new ArrayList<>();
    for (int length = 0; lengths.size() < howMany && countThrough(length); length++) {
      if (treesOf(normal.start()).containsKey(length)) {
        lengths.add(length);
      }
    }
    return List.copyOf(lengths);
  }

  /** A word of this length; empty if there is none. */
  public synchronized Optional<String> sample(int length, RandomGenerator random) {
    if (length < 0) {
      throw new IllegalArgumentException("a length cannot be negative: " + length);
    }
    if (!countThrough(length) || !treesOf(normal.start()).containsKey(length)) {
      return Optional.empty();
    }
    WorkLimit drawing = new WorkLimit("drawing a word");
    StringBuilder word = new StringBuilder();
    Deque<Goal> goals = new ArrayDeque<>(List.of(new Goal(normal.start(), length)));
    while (!goals.isEmpty()) {
      Goal goal = goals.pop();
      Choice choice = draw(choices(goal, drawing), random);
      List<Symbol> body = choice.rule.body();
      if (body.size() == 2) {
        goals.push(new Goal((Variable) body.get(1), goal.length - choice.split));
        goals.push(new Goal((Variable) body.get(0), choice.split));
      } else if (body.size() == 1) {
        word.appendCodePoint(((Terminal) body.get(0)).codePoint());
      }
    }
    return Optional.of(word.toString());
  }

  /** Returns false if no word is this long or longer, as none is without a part half as long. */
  private boolean countThrough(int length) {
    for (; counted <= length && counted <= 2L * longestFound + 1; counted++) {
      for (Variable variable : normal.variables()) {
        List<Choice> choices = choices(new Goal(variable, counted), work);
        if (!choices.isEmpty()) {
          work.keep(ENTRY_BYTES);
          treesOf(variable).put(counted, total(choices));
          longestFound = counted;
        }
      }
    }
    return length < counted;
  }

  private List<Choice> choices(Goal goal, WorkLimit work) {
    List<Choice> choices = new ArrayList<>();
    for (Rule rule : normal.rules(goal.variable)) {
      work.spend(10);
      List<Symbol> body = rule.body();
      if (body.size() == 2) {
        Map<Integer, Double> heads = treesOf((Variable) body.get(0));
        Map<Integer, Double> tails = treesOf((Variable) body.get(1));
        boolean byHead = heads.size() <= tails.size();
        work.spend(5L * Math.min(heads.size(), tails.size()));
        for (int part : (byHead ? heads : tails).keySet()) {
          int split = byHead ? part : goal.length - part;
          Double head = heads.get(split);
          Double tail = tails.get(goal.length - split);
          if (head != null && tail != null) {
            choices.add(new Choice(rule, split, head + tail));
          }
        }
      } else if (body.size() == goal.length) {
        choices.add(new Choice(rule, 0, 0));
      }
    }
    return choices;
  }

  private static Choice draw(List<Choice> choices, RandomGenerator random) {
    double total = total(choices);
    double left = random.nextDouble();
    for (Choice choice : choices) {
      left -= Math.exp(choice.trees - total);
      if (left < 0) {
        return choice;
      }
    }
    return choices.get(choices.size() - 1);
  }

  /** The logarithm of the sum, scaled by the largest term so that nothing overflows. */
  private static double total(List<Choice> choices) {
    double most = choices.stream().mapToDouble(Choice::trees).max().orElseThrow();
    return most + Math.log(choices.stream().mapToDouble(c -> Math.exp(c.trees - most)).sum());
  }

  private Map<Integer, Double> treesOf(Variable variable) {
    return trees.computeIfAbsent(variable, key -> new HashMap<>());
  }
}
