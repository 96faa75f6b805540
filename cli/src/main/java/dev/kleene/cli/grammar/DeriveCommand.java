package dev.kleene.cli.grammar;

import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.workbench.AnswerPrinter;
import dev.kleene.cli.workbench.Destination;
import dev.kleene.cli.workbench.Rejections;
import dev.kleene.cli.workbench.Request;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.Wording;
import dev.kleene.cli.workbench.WorkbenchCommand;
import dev.kleene.cli.workbench.WorkbenchFlags;
import dev.kleene.grammar.Derivation;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Rule;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** {@code derive X WORD} */
public final class DeriveCommand extends WorkbenchCommand {
  /** Rules line up beside forms of up to this width. */
  private static final int MAX_ALIGNED = 60;

  public DeriveCommand(Session session) {
    super("derive", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X WORD",
        """
        Prints a leftmost derivation of the word in the grammar X as it is written, with the rule of
        each step, and then the parse tree. The exit status is 1 if X does not derive the word.\
        """,
        List.of(WorkbenchFlags.TREE_FORMAT, WorkbenchFlags.OUTPUT, WorkbenchFlags.STEPS),
        new Example("@g.cfg aabb", "Show the derivation and the tree."),
        new Example("@g.cfg aabb -o tree.svg", "Draw the tree."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, WorkbenchFlags.TREE_FORMAT);
    Grammar grammar = GrammarOperand.require(request, "derive");
    String word = Request.word(request.rest(1).get(0), grammar.terminals());
    Optional<Derivation> derivation = grammar.derive(word);
    if (derivation.isEmpty()) {
      request.note(
          "the grammar does not derive "
              + Wording.quoted(word)
              + Rejections.stranger(word, grammar.terminals())
              + ": "
              + Rejections.of(grammar).apply(word));
      return NO;
    }
    boolean toFile = !request.arguments().value(WorkbenchFlags.OUTPUT, "-").equals("-");
    if (toFile || request.arguments().choice(WorkbenchFlags.TREE_FORMAT, "text").equals("text")) {
      print(grammar, derivation.get(), "", request.out());
      request.out().append(toFile ? "" : "\n");
    } else {
      output.steps(out -> print(grammar, derivation.get(), "", out));
    }
    output.tree(derivation.get().tree());
    return YES;
  }

  /** A line for each sentential form, beside the rule that made it. */
  static void print(Grammar grammar, Derivation derivation, String indent, AnswerPrinter out) {
    int width =
        derivation
            .forms()
            .mapToInt(form -> Lettering.columns(grammar.spell(form)))
            .takeWhile(columns -> columns <= MAX_ALIGNED)
            .max()
            .orElse(0);
    Iterator<String> forms = derivation.forms().map(grammar::spell).iterator();
    out.line(indent + "  " + forms.next());
    for (Rule rule : derivation.rules()) {
      String form = forms.next();
      String gap = " ".repeat(4 + Math.max(0, width - Lettering.columns(form)));
      out.line(indent + "⇒ " + form + gap + rule.head() + " -> " + grammar.spell(rule.body()));
    }
  }
}
