package dev.kleene.cli.workbench;

import static dev.kleene.automata.SymbolSet.spell;

import dev.kleene.automata.Dfa;
import dev.kleene.automata.Pumping;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code pump X WORD} */
public final class PumpCommand extends WorkbenchCommand {
  private static final List<String> POWERS = List.of("xz", "xyz", "xy²z", "xy³z");

  public PumpCommand(Session session) {
    super("pump", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X WORD",
        """
        Splits an accepted word as xyz, where y goes round the first loop of its run, and prints
        the pumped words. Any accepted word as long as the pumping length has such a split.\
        """,
        List.of(WorkbenchFlags.STEPS),
        new Example("'a(bc)*d' abcbcd --steps", "See the state that repeats."));
  }

  @Override
  protected int answer(Request request) {
    Regular operand = request.regular(0);
    SymbolSet alphabet = request.alphabet(operand);
    String word = Request.word(request.rest(1).get(0), alphabet);
    Dfa dfa = request.nfa(operand, alphabet).minimize();
    AnswerPrinter out = request.out();
    if (request.wantsSteps()) {
      StepTables.table("The minimal DFA:", dfa, out);
      out.line("Its run on " + spell(word) + ":");
      StepTables.run(dfa, word, out);
      out.line("");
    }
    request.noteDependence(alphabet, operand);
    out.line("pumping length " + dfa.pumpingLength());
    Optional<Pumping> split = dfa.pump(word);
    if (split.isEmpty()) {
      out.line(
          Wording.quoted(word)
              + (dfa.accepts(word)
                  ? " is too short to pump: no state repeats in its run"
                  : " is not in the language, so it cannot be pumped"));
      return NO;
    }
    Pumping pumping = split.get();
    out.line(
        "x = %s, y = %s, z = %s"
            .formatted(
                Wording.quoted(pumping.x()),
                Wording.quoted(pumping.y()),
                Wording.quoted(pumping.z())));
    out.rows(
        "",
        IntStream.range(0, POWERS.size())
            .mapToObj(times -> List.of(POWERS.get(times), spell(pumping.pumped(times))))
            .toList());
    return YES;
  }
}
