package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.backtrack.BoundedBacktracker.Allowance;
import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.dfa.BitParallelNfa;
import dev.kleene.internal.dfa.EquivalenceClasses;
import dev.kleene.internal.dfa.LazyDfa;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.nfa.NfaCompiler;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.prefilter.Prefilter;
import dev.kleene.internal.rewrite.Factoring;
import dev.kleene.internal.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a hot pattern may be run with, each part built when first needed. Thread-safe. */
@SuppressWarnings("EnumOrdinal") // Indexes an array that never leaves this class.
final class Engines {
  /** With NFA simulation to fall back on, a deep stack is never worth its memory. */
  private static final long REGULAR_STACK_BYTES = 4 << 20;

  final Facts facts;
  final boolean longest;
  final boolean skips;
  final boolean usesBacktracker;
  final boolean usesSimulation;

  /** A superset of the code points that a match may start with. */
  final CodePointSet firstCodePoints;

  final @Nullable Verbatim verbatim;
  final boolean endsAtTail;

  /** Null while DFAs serve. A racing read is safe, as its fields are final. */
  @Nullable BitParallelNfa bits;

  private boolean triedBits;
  private final boolean suitsDfa;
  private final boolean backtracksForGroups;

  final Allowance allowance;

  private final Plan plan;
  private final Expression factored;
  private final Program plain;
  private final Settings settings;

  private volatile @Nullable Program guided;
  private volatile @Nullable ThompsonNfa nfa;
  private @Nullable EquivalenceClasses alphabet;

  /** Read without a lock, which is safe as a DFA's fields are final. */
  private final @Nullable LazyDfa[] dfas = new LazyDfa[MatchKind.values().length];

  private volatile @Nullable Filter charFilter;
  private volatile @Nullable Filter byteFilter;

  private record Filter(@Nullable Prefilter prefilter) {}

  Engines(Plan plan) {
    Expression expression = plan.expression;
    this.plan = plan;
    this.factored = expression.withRoot(Factoring.apply(expression.root()));
    this.plain = plan.plain;
    this.settings = plan.settings;
    this.facts = new Analysis().of(factored.root());
    this.longest = expression.longest();
    this.skips = settings.prefilter();
    Strategy strategy = settings.strategy();
    boolean regular = plan.suitsSimulation();
    boolean automatic = strategy == Strategy.AUTOMATIC;
    this.firstCodePoints =
        skips && !facts.firstSet().open() ? facts.firstSet().members() : CodePointSet.ALL;
    this.suitsDfa = plan.suitsDfa() && (automatic || strategy == Strategy.DFA);
    this.verbatim = skips && automatic ? Verbatim.of(expression.root()) : null;
    this.endsAtTail = skips && Tail.endsEveryMatch(expression.root());
    this.usesBacktracker = automatic || strategy == Strategy.BACKTRACK || plain.hasBackreferences;
    this.usesSimulation = regular && strategy != Strategy.MEMO;
    this.backtracksForGroups = automatic && !longest;
    long steps = plain.hasBackreferences ? settings.backreferenceSteps() : 256 + 4L * plain.size;
    long stack = regular ? REGULAR_STACK_BYTES : Long.MAX_VALUE;
    this.allowance =
        new Allowance(
            Math.min(steps, Long.MAX_VALUE / 2),
            16 + Math.min(plain.size, 1 << 20),
            Math.min(stack, settings.memoryLimit() / (plain.hasBackreferences ? 1 : 8)));
  }

  boolean usesDfa() {
    return suitsDfa && bits == null;
  }

  /** If the DFA that gave up has exploded, retires all DFAs in favour of {@link #bits}. */
  void noteGiveUp(LazyDfa dfa) {
    if (skips && !triedBits && dfa.hasOverflowed()) {
      triedBits = true;
      bits = BitParallelNfa.of(nfa(), alphabet());
    }
  }

  /** Whether to find groups along with the match. */
  boolean wantsGroups() {
    return plan.groupsWanted && backtracksForGroups;
  }

  Program guided() {
    Program built = guided;
    if (built == null) {
      built = Program.guided(factored, new Analysis());
      guided = built;
    }
    return built;
  }

  ThompsonNfa nfa() {
    ThompsonNfa built = nfa;
    return built != null ? built : buildNfa();
  }

  private synchronized ThompsonNfa buildNfa() {
    if (nfa == null) {
      nfa = NfaCompiler.compile(List.of(factored), settings.memoryLimit());
    }
    return nfa;
  }

  /** The DFA for the end of the leftmost match. */
  LazyDfa leftmostDfa() {
    return dfa(longest ? MatchKind.LONGEST : MatchKind.FIRST);
  }

  LazyDfa dfa(MatchKind kind) {
    LazyDfa built = dfas[kind.ordinal()];
    return built != null ? built : buildDfa(kind);
  }

  private synchronized LazyDfa buildDfa(MatchKind kind) {
    LazyDfa built = dfas[kind.ordinal()];
    if (built == null) {
      ThompsonNfa automaton = kind == MatchKind.BACKWARD ? nfa().reversed() : nfa();
      built = new LazyDfa(automaton, alphabet(), kind, settings.cacheBytesFor(nfa().size()));
      dfas[kind.ordinal()] = built;
    }
    return built;
  }

  private synchronized EquivalenceClasses alphabet() {
    if (alphabet == null) {
      alphabet = new EquivalenceClasses(nfa(), plan.beyondDfa());
    }
    return alphabet;
  }

  @Nullable Prefilter prefilter(boolean utf8) {
    Filter built = utf8 ? byteFilter : charFilter;
    return (built != null ? built : buildFilter(utf8)).prefilter;
  }

  private Filter buildFilter(boolean utf8) {
    Node root = plan.expression.root();
    Filter built = new Filter(skips ? Prefilter.of(root, new Analysis(), utf8) : null);
    if (utf8) {
      byteFilter = built;
    } else {
      charFilter = built;
    }
    return built;
  }

  String explain() {
    String backtracking = plain.hasBackreferences ? "under a step budget" : "on a linear allowance";
    String last = usesSimulation ? "NFA simulation" : "backtracking with a memo";
    String rest = usesBacktracker ? "backtracking " + backtracking : last;
    rest += usesBacktracker && !plain.hasBackreferences ? ", then " + last : "";
    Prefilter prefilter = prefilter(false);
    String skipping = skips && !facts.firstSet().open() ? "first character" : "none";
    String first = bits != null ? "bit-parallel NFA, then " : "";
    if (usesDfa()) {
      first = endsAtTail && !facts.anchored() ? "lazy DFA from the end, then " : "lazy DFA, then ";
    }
    return ("strategy: " + (verbatim != null ? "string comparison" : first + rest))
        + (plan.expression.groupCount() > 0 ? "\ngroups: " + rest : "")
        + ("\nprefilter: " + (prefilter != null ? prefilter : skipping))
        + ("\nmatch: " + (longest ? "leftmost-longest" : "leftmost-first"))
        + (facts.anchored() ? ", only at the start" : "")
        + ("\nlinear time: " + (plain.hasBackreferences ? "no" : "yes"));
  }
}
