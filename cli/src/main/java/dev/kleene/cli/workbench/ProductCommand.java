package dev.kleene.cli.workbench;

import dev.kleene.automata.Automaton.Product;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.List;
import java.util.Locale;

/** {@code product X Y} */
public final class ProductCommand extends WorkbenchCommand {
  private static final Flag OP =
      Flag.of("--op=NAME", "Intersect (the default), unite or subtract", "and", "or", "minus");

  public ProductCommand(Session session) {
    super("product", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X Y",
        """
        Prints the automaton that runs X and Y side by side, with the reachable pairs as states. An
        expression takes part as its minimal DFA, and an NFA as its subset DFA.\
        """,
        List.of(
            OP,
            WorkbenchFlags.STEPS,
            WorkbenchFlags.TRIM,
            WorkbenchFlags.FORMAT,
            WorkbenchFlags.OUTPUT),
        new Example("@even.fa '(0+1)*1' --op minus", "The words of even.fa that do not end in 1."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, WorkbenchFlags.FORMAT);
    Product op = Product.valueOf(request.arguments().choice(OP, "and").toUpperCase(Locale.ROOT));
    Regular x = request.regular(0);
    Regular y = request.regular(1);
    SymbolSet alphabet = request.alphabet(x, y);
    ProductSteps pairs = ProductSteps.of(request, alphabet, x, y);
    Dfa product = pairs.left().product(pairs.right(), op);
    output.steps(
        out -> {
          pairs.printMoves(out);
          out.line(
              switch (op) {
                case AND -> "A pair accepts if both of its states do.";
                case OR -> "A pair accepts if either of its states does.";
                case MINUS -> "A pair accepts if its first state does and its second does not.";
              });
        });
    output.remark(Request.dependence(alphabet, x, y));
    output.automaton(product);
    return YES;
  }
}
