package dev.kleene.cli.workbench;

import static dev.kleene.automata.SymbolSet.spell;

import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.NonRegular;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.List;

/** {@code match X WORD...} */
public final class MatchCommand extends WorkbenchCommand {
  public MatchCommand(Session session) {
    super("match", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X WORD...",
        """
        Says of each word whether X accepts the whole of it. Write the empty word as ε or ''.
        The exit status is 0 if every word is accepted.\
        """,
        List.of(WorkbenchFlags.STEPS, WorkbenchFlags.EMPTY_STACK),
        new Example("'(a+b)*abb' babb ab ε", "Try three words."),
        new Example("--steps @m.fa 0110", "Show the states after each symbol."));
  }

  @Override
  protected int answer(Request request) {
    List<String> words = request.rest(1);
    Operand operand = request.operand(0);
    if (operand instanceof NonRegular other) {
      return other.match(words, request);
    }
    Regular regular = request.regular(operand);
    Syntax dialect = regular.dialect();
    if (dialect == null
        || dialect == Syntax.TEXTBOOK
        || request.arguments().last(WorkbenchFlags.STEPS, WorkbenchFlags.ALPHABET) != null) {
      return match(regular, words, request);
    }
    // The matching engine takes what automata cannot model, such as atomic groups.
    Options options = Options.DEFAULT.withBackreferences();
    Pattern pattern = Pattern.compile(regular.language().toString(), dialect, 0, options);
    boolean all = true;
    for (String typed : words) {
      boolean asTyped = pattern.matcher(typed).matches();
      String word = asTyped ? typed : Request.word(typed, SymbolSet.EMPTY);
      all &= report(request, word, word.isEmpty() ? pattern.matcher("").matches() : asTyped, "");
    }
    return all ? YES : NO;
  }

  private static int match(Regular operand, List<String> words, Request request) {
    SymbolSet alphabet = request.alphabet(operand);
    Nfa nfa = request.nfa(operand, alphabet);
    request.noteDependence(alphabet, operand);
    boolean all = true;
    for (String typed : words) {
      String word = Request.word(typed, alphabet);
      SymbolSet strangers = SymbolSet.of(word).minus(alphabet);
      String reason =
          strangers.isEmpty()
              ? ""
              : "  (%s is not in Σ = %s)"
                  .formatted(Wording.symbol(strangers.example()), Wording.set(alphabet));
      all &= report(request, word, nfa.accepts(word), reason);
      if (request.wantsSteps()) {
        StepTables.run(nfa, word, request.out());
      }
    }
    return all ? YES : NO;
  }

  /** Prints a word's line, and returns {@code accepted}. */
  public static boolean report(Request request, String word, boolean accepted, String reason) {
    String verdict = request.verdict(accepted, accepted ? "accepted" : "rejected");
    request.out().line(verdict + "  " + spell(word) + reason);
    return accepted;
  }
}
