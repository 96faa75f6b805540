package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.dfa.DfaScan;
import dev.kleene.internal.dfa.EquivalenceClasses;
import dev.kleene.internal.dfa.LazyDfa;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.nfa.NfaCompiler;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of many patterns match a text. One DFA runs all that a DFA can, in one pass; the
 * others are searched for one by one. Thread-safe.
 */
public final class SetSearcher {
  private final List<Strategy> patterns = new ArrayList<>();

  /** The index among the patterns of each pattern of the DFA. */
  private final IntList joined = new IntList();

  private final @Nullable LazyDfa dfa;

  public SetSearcher(List<Expression> expressions, EngineConfig config) {
    List<Expression> regular = new ArrayList<>();
    CodePointSet beyondDfa = CodePointSet.EMPTY;
    boolean usesDfa = config.allows(EngineKind.LAZY_DFA);

    long size = 0;
    for (Expression expression : expressions) {
      Strategy pattern = new Strategy(expression, config);
      size += Planner.suitsDfa(pattern.plain) ? pattern.plain.nfaSize : pattern.plain.size;
      ThompsonNfa.checkSize(size, config.memoryLimit());
      if (usesDfa && Planner.suitsDfa(pattern.plain)) {
        joined.add(patterns.size());
        regular.add(expression);
        beyondDfa = beyondDfa.union(Automata.beyondDfa(expression, pattern.plain));
      }
      patterns.add(pattern);
    }
    if (regular.isEmpty()) {
      dfa = null;
    } else {
      ThompsonNfa nfa = NfaCompiler.compile(regular, config.memoryLimit());
      dfa =
          new LazyDfa(
              nfa,
              new EquivalenceClasses(nfa, beyondDfa),
              MatchKind.PATTERNS,
              Math.min(config.cacheBytes(), config.memoryLimit()));
    }
  }

  /** The patterns that match somewhere in the region, or that match the whole of it. */
  public BitSet matching(Text text, boolean whole) {
    BitSet found = new BitSet();
    BitSet inDfa = new BitSet();
    boolean decided = dfa != null && DfaScan.patterns(dfa, text, whole, inDfa);
    for (int i = inDfa.nextSetBit(0); i >= 0; i = inDfa.nextSetBit(i + 1)) {
      found.set(joined.get(i));
    }
    if (!decided || joined.size() < patterns.size()) {
      for (int i = 0; i < patterns.size(); i++) {
        if (!found.get(i) && !(decided && Planner.suitsDfa(patterns.get(i).plain))) {
          found.set(i, matchesAlone(patterns.get(i), text, whole));
        }
      }
    }
    return found;
  }

  private static boolean matchesAlone(Strategy pattern, Text text, boolean whole) {
    text.previousEnd = text.from;
    Searcher search = new Searcher(pattern, text);

    return whole ? search.matches() : search.find(text.from);
  }
}
