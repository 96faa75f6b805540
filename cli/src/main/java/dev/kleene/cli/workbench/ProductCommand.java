package dev.kleene.cli.workbench;

import dev.kleene.automata.Automaton.Product;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.NonRegular;
import dev.kleene.cli.workbench.Operand.Regular;
import dev.kleene.grammar.Grammar;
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
        expression takes part as its minimal DFA, and an NFA as its subset DFA.

        For a grammar or a pushdown automaton and a regular language, prints a grammar for their
        intersection, or for the first minus the second.\
        """,
        List.of(
            OP,
            WorkbenchFlags.STEPS,
            WorkbenchFlags.TRIM,
            WorkbenchFlags.WHOLE,
            WorkbenchFlags.FORMAT,
            WorkbenchFlags.OUTPUT,
            WorkbenchFlags.EMPTY_STACK),
        new Example("@even.fa '(0+1)*1' --op minus", "The words of even.fa that do not end in 1."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, WorkbenchFlags.FORMAT);
    Product op = Product.valueOf(request.arguments().choice(OP, "and").toUpperCase(Locale.ROOT));
    Operand first = request.operand(0);
    Operand second = request.operand(1);
    if (first instanceof NonRegular grammar && grammar.asRegular() == null && op != Product.OR) {
      return intersect(grammar, request.regular(second), op, output, request);
    }
    if (second instanceof NonRegular grammar && grammar.asRegular() == null && op == Product.AND) {
      return intersect(grammar, request.regular(first), op, output, request);
    }
    Regular x = request.regular(first);
    Regular y = request.regular(second);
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

  private static int intersect(
      NonRegular operand, Regular regular, Product op, Destination output, Request request) {
    Grammar grammar = operand.grammar(request);
    SymbolSet alphabet = request.alphabet(grammar, regular);
    Nfa nfa = request.nfa(regular, alphabet);
    output.remark(Request.dependence(alphabet, regular));
    Dfa dfa = op == Product.MINUS ? nfa.minimize().complement() : nfa.minimize();
    output.steps(
        out -> {
          StepTables.table(
              "The minimal DFA" + (op == Product.MINUS ? ", complemented:" : ":"), dfa, out);
          out.line("<[p,A,q]> derives the words of A that take the DFA from p to q.");
          out.line(
              "1. S gives the start variable's words from the start state to an accepting one.");
          out.line("2. Each rule is copied for every way to put states between its symbols.");
          out.line("3. Useless variables are left out.");
        });
    operand.printGrammar(grammar.intersect(dfa), output);
    return YES;
  }
}
