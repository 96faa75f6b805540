package dev.kleene.cli.workbench;

import static dev.kleene.automata.SymbolSet.spell;

import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.NonRegular;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** {@code match X WORD...} */
public final class MatchCommand extends WorkbenchCommand {
  private static final Flag IGNORE_CASE =
      Flag.of("-i --ignore-case", "Match letters in either case");

  public MatchCommand(Session session) {
    super("match", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X WORD...",
        """
        Says of each word whether X accepts the whole of it. Write the empty word as ε or ''.
        Under a rejected word goes its longest start that could still match, and what could come
        next. The exit status is 0 if every word is accepted.\
        """,
        List.of(IGNORE_CASE, WorkbenchFlags.STEPS, WorkbenchFlags.EMPTY_STACK),
        new Example("'(a+b)*abb' babb ab ε", "Try three words."),
        new Example("--steps @m.fa 0110", "Show the states after each symbol."));
  }

  @Override
  protected int answer(Request request) {
    List<String> words = request.rest(1);
    Operand operand = request.operand(0);
    boolean folds = request.arguments().has(IGNORE_CASE);
    SymbolSet mentioned = SymbolSet.of(String.join("", words));
    if (operand instanceof NonRegular other) {
      return (folds ? other.ignoringCase(mentioned, request) : other).match(words, request);
    }
    Regular given = request.regular(operand);
    Regular regular = folds ? IgnoringCase.of(given, mentioned, request) : given;
    Syntax dialect = regular.dialect();
    if (dialect == null
        || dialect == Syntax.TEXTBOOK
        || request.arguments().last(WorkbenchFlags.STEPS, WorkbenchFlags.ALPHABET) != null) {
      return match(regular, words, request);
    }
    // The matching engine takes what automata cannot model, such as atomic groups.
    Options options = Options.DEFAULT.withBackreferences();
    int flags = folds ? IgnoringCase.FLAGS : 0;
    Pattern pattern = Pattern.compile(regular.language().toString(), dialect, flags, options);
    Function<String, String> reasons = null;
    boolean all = true;
    for (String typed : words) {
      boolean asTyped = pattern.matcher(typed).matches();
      String word = asTyped ? typed : Request.word(typed, SymbolSet.EMPTY);
      boolean accepted = word.isEmpty() ? pattern.matcher("").matches() : asTyped;
      if (!accepted && reasons == null) {
        reasons = Rejections.of(regular, SymbolSet.ALL, flags);
      }
      all &=
          report(
              request,
              word,
              accepted,
              SymbolSet.ALL,
              Objects.requireNonNullElse(reasons, unasked -> ""));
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
      all &= report(request, word, nfa.accepts(word), alphabet, Rejections.of(nfa));
      if (request.wantsSteps()) {
        StepTables.run(nfa, word, request.out());
      }
    }
    return all ? YES : NO;
  }

  /** Prints a word's line, and under it any reason for a rejection. Returns {@code accepted}. */
  public static boolean report(
      Request request,
      String word,
      boolean accepted,
      SymbolSet alphabet,
      Function<String, String> reasons) {
    String verdict = request.verdict(accepted, accepted ? "accepted" : "rejected");
    request.out().line(verdict + "  " + spell(word) + Rejections.stranger(word, alphabet));
    String reason = accepted ? "" : reasons.apply(word);
    if (!reason.isEmpty()) {
      request.out().line("  " + reason);
    }
    return accepted;
  }
}
