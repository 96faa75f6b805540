package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.codegen.CodeGenerator;
import dev.kleene.internal.dfa.BitParallelNfa;
import dev.kleene.internal.dfa.EquivalenceClasses;
import dev.kleene.internal.dfa.LazyDfa;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.engine.DirectEngine;
import dev.kleene.internal.nfa.NfaCompiler;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.prefilter.Prefilter;
import dev.kleene.internal.rewrite.CountClamping;
import dev.kleene.internal.rewrite.Factoring;
import dev.kleene.internal.rewrite.Unrolling;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a warm pattern may be run with, each part built when first needed. Thread-safe. */
@SuppressWarnings("EnumOrdinal") // Indexes an array that never leaves this class.
final class Automata {
  final Facts facts;
  private final Expression expression;
  private final Expression factored;
  private final Program plain;
  private final EngineConfig config;
  private volatile @Nullable Program program;
  private volatile @Nullable ThompsonNfa nfa;
  private @Nullable NfaCompiler compiler;
  private @Nullable EquivalenceClasses alphabet;

  /** Read without a lock, which is safe as a DFA's fields are final. */
  private final @Nullable LazyDfa[] dfas = new LazyDfa[MatchKind.values().length];

  // Each of these is null until it has been tried, and then holds what came of that.
  private volatile @Nullable Attempted<Prefilter> charFilter;
  private volatile @Nullable Attempted<Prefilter> byteFilter;
  private volatile @Nullable Attempted<BitParallelNfa> bits;
  private @Nullable Attempted<DirectEngine<String>> stringCode;
  private @Nullable Attempted<DirectEngine<byte[]>> byteCode;

  private record Attempted<T>(@Nullable T result) {}

  Automata(Expression expression, Program plain, EngineConfig config) {
    this.expression = expression;
    this.factored = expression.withRoot(Factoring.apply(expression.root()));
    this.plain = plain;
    this.config = config;
    this.facts = new Analysis().of(factored.root());
  }

  Program program() {
    Program built = program;
    if (built == null) {
      built = Program.guided(factored.withRoot(Unrolling.of(factored.root())));
      program = built;
    }
    return built;
  }

  ThompsonNfa nfa() {
    return nfa(null);
  }

  /** The meter may stop its building, which a later call then goes on with. */
  ThompsonNfa nfa(@Nullable Meter meter) {
    ThompsonNfa built = nfa;
    return built != null ? built : buildNfa(meter);
  }

  private synchronized ThompsonNfa buildNfa(@Nullable Meter meter) {
    if (nfa == null) {
      compiler =
          compiler != null ? compiler : new NfaCompiler(List.of(factored), config.memoryLimit());
      nfa = compiler.finish(meter);
      compiler = null;
    }
    return nfa;
  }

  /** An NFA for one text, without the large counts that the text is too short to reach. */
  ThompsonNfa nfaFor(Text text) {
    int length = text.lookTo() - text.lookFrom();
    if (plain.largestCount <= Math.max(length, Planner.LARGEST_DFA_COUNT)) {
      return nfa(text.meter);
    }
    Expression clamped = factored.withRoot(CountClamping.forLength(factored.root(), length));
    return new NfaCompiler(List.of(clamped), config.memoryLimit()).finish(text.meter);
  }

  /** The DFA for the end of the leftmost match. */
  LazyDfa leftmostDfa() {
    return dfa(plain.longest ? MatchKind.LONGEST : MatchKind.FIRST);
  }

  LazyDfa dfa(MatchKind kind) {
    LazyDfa built = dfas[kind.ordinal()];
    return built != null ? built : buildDfa(kind);
  }

  private synchronized LazyDfa buildDfa(MatchKind kind) {
    LazyDfa built = dfas[kind.ordinal()];
    if (built == null) {
      ThompsonNfa automaton = kind == MatchKind.BACKWARD ? nfa().reversed() : nfa();
      built = new LazyDfa(automaton, alphabet(), kind, config.cacheBytesFor(nfa().size()));
      dfas[kind.ordinal()] = built;
    }
    return built;
  }

  private synchronized EquivalenceClasses alphabet() {
    if (alphabet == null) {
      alphabet = new EquivalenceClasses(nfa(), beyondDfa(expression, plain));
    }
    return alphabet;
  }

  /** A DFA takes a surrogate pair whole, so must stop at one if a match could start inside it. */
  static CodePointSet beyondDfa(Expression expression, Program plain) {
    return plain.startsInsidePairs
            && new Analysis().of(expression.root()).firstSet().admits(Character.MIN_LOW_SURROGATE)
        ? CodePointSet.range(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT)
        : CodePointSet.EMPTY;
  }

  /** Whether a DFA is now seen for the first time to have outgrown its cache. */
  boolean noteExplosion() {
    for (int i = 0; bits == null && i < dfas.length; i++) {
      LazyDfa dfa = dfas[i];
      if (dfa != null && dfa.hasOverflowed()) {
        bits = new Attempted<>(BitParallelNfa.of(nfa(), alphabet()));
        return true;
      }
    }
    return false;
  }

  boolean hasExploded() {
    return bits != null;
  }

  /** Null while DFAs serve, or if the NFA is too large. */
  @Nullable BitParallelNfa bitsForExplodedDfa() {
    Attempted<BitParallelNfa> tried = bits;
    return tried == null ? null : tried.result;
  }

  @Nullable Prefilter prefilter(boolean utf8) {
    Attempted<Prefilter> tried = utf8 ? byteFilter : charFilter;
    if (tried == null) {
      tried = new Attempted<>(Prefilter.of(expression.root(), new Analysis(), utf8));
      if (utf8) {
        byteFilter = tried;
      } else {
        charFilter = tried;
      }
    }
    return tried.result;
  }

  boolean canGenerate(boolean utf8) {
    return (utf8 ? generatedForBytes() : generatedForStrings()) != null;
  }

  synchronized @Nullable DirectEngine<String> generatedForStrings() {
    stringCode = stringCode != null ? stringCode : generate(String.class);
    return stringCode.result;
  }

  synchronized @Nullable DirectEngine<byte[]> generatedForBytes() {
    byteCode = byteCode != null ? byteCode : generate(byte[].class);
    return byteCode.result;
  }

  private <T> Attempted<DirectEngine<T>> generate(Class<T> text) {
    if (plain.steps.length > 4 * CodeGenerator.MAX_STEPS) {
      return new Attempted<>(null);
    }
    try {
      return new Attempted<>(
          CodeGenerator.generate(program(), text, Planner.directAllowance(plain, Stage.HOT, true)));
    } catch (NoClassDefFoundError withoutAsm) {
      // The classes are running outside their jar, or a shrinker has been at it.
      return new Attempted<>(null);
    }
  }
}
