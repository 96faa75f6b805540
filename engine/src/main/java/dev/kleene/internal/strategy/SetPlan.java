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
public final class SetPlan {
  private final List<Plan> plans = new ArrayList<>();

  /** The index among the plans of each pattern of the DFA. */
  private final IntList joined = new IntList();

  private final @Nullable LazyDfa dfa;

  public SetPlan(List<Expression> expressions, Settings settings) {
    List<Expression> regular = new ArrayList<>();
    CodePointSet beyondDfa = CodePointSet.EMPTY;
    boolean usesDfa =
        settings.strategy() == Strategy.AUTOMATIC || settings.strategy() == Strategy.DFA;
    long size = 0;
    for (Expression expression : expressions) {
      Plan plan = new Plan(expression, settings);
      size += plan.plain.size;
      ThompsonNfa.checkSize(size, settings.memoryLimit());
      if (usesDfa && plan.suitsDfa()) {
        joined.add(plans.size());
        regular.add(expression);
        beyondDfa = beyondDfa.union(plan.beyondDfa());
      }
      plans.add(plan);
    }
    if (regular.isEmpty()) {
      dfa = null;
    } else {
      ThompsonNfa nfa = NfaCompiler.compile(regular, settings.memoryLimit());
      dfa =
          new LazyDfa(
              nfa,
              new EquivalenceClasses(nfa, beyondDfa),
              MatchKind.PATTERNS,
              settings.cacheBytes());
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
    if (!decided || joined.size() < plans.size()) {
      for (int i = 0; i < plans.size(); i++) {
        if (!found.get(i) && !(decided && plans.get(i).suitsDfa())) {
          found.set(i, matchesAlone(plans.get(i), text, whole));
        }
      }
    }
    return found;
  }

  private static boolean matchesAlone(Plan plan, Text text, boolean whole) {
    Search search = text.utf8 ? new Search(plan, text.bytes) : new Search(plan, text.chars);
    search.from = text.from;
    search.to = text.to;
    search.previousEnd = text.from;
    search.meter = text.meter;
    return whole ? search.matches() : search.find(text.from);
  }
}
