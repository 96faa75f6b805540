package dev.kleene.grammar;

import dev.kleene.grammar.Pda.Move;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pushdown automaton's grammar, with only the useful variables. [p,γ,q] derives the words that
 * take p to q and remove γ from the stack, where γ is a symbol or the tail of something pushed.
 *
 * <p>First the automaton is made to pop exactly one symbol in each move, and to accept by removing
 * a hidden symbol from under Z, in a new last state.
 */
final class TripleConstruction {
  /** To remove some symbols from the top of the stack, starting in a state. */
  private record Goal(int state, List<String> stack) {}

  /** A move that pops one symbol, and the automaton's own move that it completes, if any. */
  private record Step(String read, int to, List<String> push, @Nullable Move completes) {}

  private record Triple(Goal goal, int end) {}

  /** The states in which a goal can end, and the goals that depend on them. */
  private record Progress(BitSet ends, Set<Goal> dependents) {}

  private final WorkLimit work = new WorkLimit("converting the pushdown automaton");
  private final List<String> stateNames = new ArrayList<>();
  private final Map<Goal, List<Step>> steps = new HashMap<>();
  private final Map<Goal, Progress> progress = new HashMap<>();
  private final Set<Goal> agenda = new LinkedHashSet<>();
  private final Map<Rule, Move> moveByRule = new HashMap<>();
  private final Map<Rule, Integer> startByRule = new HashMap<>();
  final Grammar grammar;

  TripleConstruction(Pda pda, Pda.Acceptance acceptance) {
    Set<String> symbols = new LinkedHashSet<>(List.of(Pda.BOTTOM));
    pda.moves().forEach(move -> symbols.addAll(move.push()));
    String floor =
        new FreshNames(
                Stream.concat(
                    symbols.stream(), pda.moves().stream().flatMap(move -> move.pop().stream())))
            .like("⊥");
    symbols.add(floor);
    pda.states().forEach(state -> stateNames.add(state.name()));
    int last = addState("end");
    pda.moves().forEach(move -> addSteps(move, symbols));
    boolean byState = acceptance == Pda.Acceptance.FINAL_STATE;
    List<Goal> starts = new ArrayList<>();
    for (int state = 0; state <= last; state++) {
      if (state == last ? byState : !byState || pda.states().get(state).accepting()) {
        for (String symbol : byState ? symbols : Set.of(floor)) {
          addStep(state, symbol, new Step("", last, List.of(), null));
        }
      }
      if (state < last && pda.states().get(state).start()) {
        starts.add(new Goal(state, List.of(Pda.BOTTOM, floor)));
      }
    }
    starts.forEach(goal -> ends(goal, goal));
    saturate();
    grammar = write(starts, last);
  }

  private int addState(String name) {
    stateNames.add(name);
    return stateNames.size() - 1;
  }

  private void addSteps(Move move, Set<String> symbols) {
    if (move.pop().isEmpty()) {
      for (String top : symbols) {
        work.keep(8L * move.push().size());
        List<String> push = Stream.concat(move.push().stream(), Stream.of(top)).toList();
        addStep(move.from(), top, new Step(move.read(), move.to(), push, move));
      }
      return;
    }
    int state = move.from();
    for (String popped : move.pop().subList(0, move.pop().size() - 1)) {
      int between = addState(stateNames.get(move.from()) + "." + stateNames.size());
      addStep(state, popped, new Step("", between, List.of(), null));
      state = between;
    }
    addStep(
        state,
        move.pop().get(move.pop().size() - 1),
        new Step(move.read(), move.to(), move.push(), move));
  }

  private void addStep(int state, String top, Step step) {
    work.keep(200);
    steps.computeIfAbsent(new Goal(state, List.of(top)), goal -> new ArrayList<>()).add(step);
  }

  private void saturate() {
    while (!agenda.isEmpty()) {
      Goal goal = agenda.iterator().next();
      agenda.remove(goal);
      Progress known = Objects.requireNonNull(progress.get(goal));
      int before = known.ends.cardinality();
      expand(goal, (step, parts, end) -> known.ends.set(end));
      if (known.ends.cardinality() > before) {
        work.spend(known.dependents.size());
        agenda.addAll(known.dependents);
      }
    }
  }

  /** The ends known so far; the asker is looked at again if there come to be more. */
  private int[] ends(Goal goal, Goal asker) {
    work.spend(20 + goal.stack.size());
    Progress known = progress.get(goal);
    if (known == null) {
      known = new Progress(new BitSet(), new LinkedHashSet<>());
      progress.put(goal, known);
      agenda.add(goal);
      work.keep(300 + stateNames.size() / 8);
    }
    work.keep(known.dependents.add(asker) ? 50 : 0);
    return known.ends.stream().toArray();
  }

  private interface Ways {
    /** A goal is met by taking the step and then meeting the parts, to finish in {@code end}. */
    void accept(Step step, List<Triple> parts, int end);
  }

  private void expand(Goal goal, Ways ways) {
    List<Step> choices =
        goal.stack.size() > 1
            ? List.of(new Step("", goal.state, goal.stack, null))
            : steps.getOrDefault(goal, List.of());
    for (Step step : choices) {
      if (step.push.isEmpty()) {
        ways.accept(step, List.of(), step.to);
        continue;
      }
      Goal top = new Goal(step.to, step.push.subList(0, 1));
      for (int middle : ends(top, goal)) {
        Goal rest = new Goal(middle, step.push.subList(1, step.push.size()));
        for (int end : rest.stack.isEmpty() ? new int[] {middle} : ends(rest, goal)) {
          work.spend(5);
          Triple first = new Triple(top, middle);
          ways.accept(
              step,
              rest.stack.isEmpty() ? List.of(first) : List.of(first, new Triple(rest, end)),
              end);
        }
      }
    }
  }

  private Grammar write(List<Goal> starts, int last) {
    Variable start = new Variable("S");
    FreshNames names = new FreshNames(Stream.of("S"));
    Map<Triple, Variable> variables = new HashMap<>();
    Deque<Map.Entry<Triple, Variable>> pending = new ArrayDeque<>();
    Function<Triple, Variable> introduce =
        triple -> {
          String name =
              "["
                  + stateNames.get(triple.goal.state)
                  + ","
                  + String.join("", triple.goal.stack)
                  + ","
                  + stateNames.get(triple.end)
                  + "]";
          work.keep(2L * name.length());
          Variable variable = new Variable(names.like(name));
          pending.add(Map.entry(triple, variable));
          return variable;
        };
    starts.forEach(goal -> pending.add(Map.entry(new Triple(goal, last), start)));
    List<Rule> rules = new ArrayList<>();
    while (!pending.isEmpty()) {
      Map.Entry<Triple, Variable> next = pending.remove();
      expand(
          next.getKey().goal,
          (step, parts, end) -> {
            if (end == next.getKey().end) {
              List<Symbol> body = new ArrayList<>();
              step.read.codePoints().forEach(symbol -> body.add(new Terminal(symbol)));
              parts.forEach(part -> body.add(variables.computeIfAbsent(part, introduce)));
              Rule rule = work.emit(new Rule(next.getValue(), body));
              rules.add(rule);
              if (step.completes != null) {
                moveByRule.put(rule, step.completes);
              } else if (rule.head().equals(start)) {
                startByRule.put(rule, step.to);
              }
            }
          });
    }
    return Grammar.of(start, rules);
  }

  /** A leftmost derivation takes the moves in the order of the run. */
  List<Pda.Configuration> replay(Derivation derivation, String word) {
    WorkLimit showing = new WorkLimit("showing the run");
    int start = Objects.requireNonNull(startByRule.get(derivation.rules().get(0)));
    Pda.Configuration now = new Pda.Configuration(start, word, List.of(Pda.BOTTOM));
    List<Pda.Configuration> run = new ArrayList<>(List.of(now));
    for (Rule rule : derivation.rules()) {
      Move move = moveByRule.get(rule);
      if (move != null) {
        Stream<String> kept = now.stack().stream().skip(move.pop().size());
        now =
            new Pda.Configuration(
                move.to(),
                now.remaining().substring(move.read().length()),
                Stream.concat(move.push().stream(), kept).toList());
        showing.keep(4L * now.stack().size() + now.remaining().length());
        run.add(now);
      }
    }
    return List.copyOf(run);
  }
}
