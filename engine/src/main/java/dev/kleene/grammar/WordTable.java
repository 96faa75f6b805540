package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Builds a grammar's words length by length, from the leaves of its normal form up. A variable gets
 * only words that fit, with its shortest context, in the length reached, and of each length only
 * the first few that were asked for.
 */
final class WordTable {
  private static final int WORD_OVERHEAD_BYTES = 56;

  private final Grammar normal;
  private final int most;
  private final WorkLimit work;

  /** The useful variables, the deepest first, so that parts come before wholes. */
  private final List<Map.Entry<Variable, Long>> contexts;

  private final Map<Symbol, Map<Integer, List<String>>> words = new HashMap<>();
  private int length;
  private int longestFound;

  WordTable(Grammar grammar, int most, WorkLimit work) {
    this.normal = NormalForm.of(grammar).result();
    this.most = most;
    this.work = work;
    this.contexts = new ArrayList<>(normal.contexts().entrySet());
    Collections.reverse(contexts);
  }

  /** A longer word would have a part that is over half as long as every variable has been tried. */
  boolean isExhausted() {
    return contexts.isEmpty() || length > 2L * longestFound + 1 + contexts.get(0).getValue();
  }

  /** The words of the next length, from 0. */
  List<String> nextLength() {
    for (Map.Entry<Variable, Long> context : contexts) {
      work.spend(1);
      if (context.getValue() <= length) {
        build(context.getKey(), (int) (length - context.getValue()));
      }
    }
    return wordsOf(normal.start()).getOrDefault(length++, List.of());
  }

  private void build(Variable variable, int size) {
    TreeSet<String> found = new TreeSet<>();
    for (Rule rule : normal.rules(variable)) {
      List<Symbol> body = rule.body();
      work.spend(10);
      if (body.size() == 2) {
        Map<Integer, List<String>> heads = wordsOf(body.get(0));
        Map<Integer, List<String>> tails = wordsOf(body.get(1));
        boolean byHead = heads.size() <= tails.size();
        for (int part : (byHead ? heads : tails).keySet()) {
          int split = byHead ? part : size - part;
          join(
              heads.getOrDefault(split, List.of()),
              tails.getOrDefault(size - split, List.of()),
              found);
        }
      } else if (body.size() == size) {
        offer(size == 0 ? "" : Character.toString(((Terminal) body.get(0)).codePoint()), found);
      }
    }
    if (!found.isEmpty()) {
      wordsOf(variable).put(size, List.copyOf(found));
      longestFound = Math.max(longestFound, size);
    }
  }

  private void join(List<String> heads, List<String> tails, NavigableSet<String> found) {
    work.spend(2);
    for (int i = 0; i < heads.size() && !tails.isEmpty(); i++) {
      for (String tail : tails) {
        if (!offer(heads.get(i) + tail, found)) {
          return;
        }
      }
    }
  }

  /** Returns false if the word, and so any later one, comes too late to be kept. */
  private boolean offer(String word, NavigableSet<String> found) {
    work.spend(20 + word.length() / 16);
    if (found.add(word) && found.size() <= most) {
      work.keep(WORD_OVERHEAD_BYTES + 2L * word.length());
    }
    return found.size() <= most || !word.equals(found.pollLast());
  }

  private Map<Integer, List<String>> wordsOf(Symbol variable) {
    return words.computeIfAbsent(variable, key -> new HashMap<>());
  }
}
