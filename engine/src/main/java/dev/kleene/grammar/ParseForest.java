package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads derivations out of a chart. A part is a variable, or a body up to a dot, over a stretch of
 * the word; a way splits it into smaller parts, or into one as long as itself and one empty.
 * Preferred ways never lead in a circle, whatever unit and ε-rules there are.
 */
final class ParseForest {
  /** {@code what} is a {@link Variable} or a {@link DottedRule}. */
  private record Part(Object what, int from, int to) {}

  private record Link(Part parent, List<Part> way) {}

  private final EarleyChart chart;
  private final Part root;
  private final Map<Part, List<Part>> preferred = new HashMap<>();

  /** For a prefix of the chart's word that the grammar derives. */
  ParseForest(EarleyChart chart, int length) {
    this.chart = chart;
    this.root = new Part(chart.grammar.start(), 0, length);
  }

  Derivation first() {
    return derive(false).orElseThrow();
  }

  /** A derivation that leaves the first one at its earliest choice, if it has any. */
  Optional<Derivation> second() {
    return derive(true);
  }

  private Optional<Derivation> derive(boolean deviate) {
    WorkLimit size = new WorkLimit("the derivation");
    List<Rule> rules = new ArrayList<>();
    Deque<Part> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Part part = pending.pop();
      List<Part> way = preferredWay(part);
      for (List<Part> other : deviate ? ways(part) : List.<List<Part>>of()) {
        if (deviate && !other.equals(way)) {
          way = other;
          deviate = false;
        }
      }
      if (part.what instanceof Variable) {
        rules.add(size.emit(((DottedRule) way.get(0).what).rule));
      }
      for (int i = way.size() - 1; i >= 0; i--) {
        pending.push(way.get(i));
      }
    }
    return deviate ? Optional.empty() : Optional.of(new Derivation(chart.grammar, rules));
  }

  private List<List<Part>> ways(Part part) {
    List<List<Part>> ways = new ArrayList<>();
    chart.work.spend(20);
    if (part.what instanceof Variable variable) {
      for (DottedRule first : chart.grammar.dotted(variable)) {
        chart.work.spend(1 + first.rule.body().size() / 4);
        if (chart.holds(first.finished(), part.from, part.to)) {
          ways.add(List.of(new Part(first.finished(), part.from, part.to)));
        }
      }
      return ways;
    }
    DottedRule before = ((DottedRule) part.what).previous;
    if (before == null) {
      ways.add(List.of());
    } else if (before.rule.body().get(before.dot) instanceof Variable variable) {
      for (int split : chart.origins(variable, part.to)) {
        chart.work.spend(2);
        if (chart.holds(before, part.from, split)) {
          ways.add(List.of(new Part(before, part.from, split), new Part(variable, split, part.to)));
        }
      }
    } else {
      ways.add(List.of(new Part(before, part.from, part.to - 1)));
    }
    return ways;
  }

  private List<Part> preferredWay(Part part) {
    if (part.from < part.to) {
      if (!preferred.containsKey(part)) {
        chooseWayOut(part);
      }
      return Objects.requireNonNull(preferred.get(part));
    }
    Stream<List<Part>> ways = ways(part).stream();
    if (part.what instanceof Variable variable) {
      Rule witness = chart.grammar.yields.witness(variable);
      ways = ways.filter(way -> ((DottedRule) way.get(0).what).rule.equals(witness));
    }
    return ways.findFirst().orElseThrow();
  }

  /** Searches the parts as long as this one, breadth first, for one that splits or is settled. */
  private void chooseWayOut(Part start) {
    Map<Part, Link> links = new HashMap<>();
    Deque<Part> queue = new ArrayDeque<>(List.of(start));
    while (true) {
      Part part = queue.remove();
      for (List<Part> way : ways(part)) {
        Part asLong =
            way.stream().filter(p -> p.from == part.from && p.to == part.to).findAny().orElse(null);
        if (asLong == null || preferred.containsKey(asLong)) {
          for (Link link = new Link(part, way); link != null; link = links.get(link.parent)) {
            preferred.put(link.parent, link.way);
          }
          return;
        }
        if (!asLong.equals(start) && links.putIfAbsent(asLong, new Link(part, way)) == null) {
          queue.add(asLong);
        }
      }
    }
  }
}
