package dev.kleene.cli.repl;

import dev.kleene.cli.command.Help;
import java.util.Map;

/** What {@code help} says with no command named. */
final class ReplHelp {
  private static final String OPERANDS =
      """

      An operand is an expression, @FILE or $NAME. One operand needs no quotes.
      Separate two with a semicolon, or put single quotes around each:
        min (a + b)* abb --steps
        equiv (a b)* a ; a (b a)*
        match (a + b)* abb ; babb ab ε
        let A = @m.fa
        regex $A & ~(Σ* 11 Σ*) --to java
        use -P (\\w+)@(\\w+)

      After use X, a bare min, info or words acts on X. To type in a grammar, write
      let G = S -> aSb | ε; for a table, write let M = and then its rows.

      Textbook syntax: r+s union, r&s intersection, r-s difference, ~r complement,
      r* r^+ r^3 repeats, r^R reversal, ε the empty word, ∅ no word, Σ any symbol.

      Tab completes commands, flags, names and files, and turns \\epsilon, \\emptyset,
      \\Sigma and the like into their symbols. Ctrl-C stops a long construction and
      keeps the names. Ctrl-R searches the history.
      """;

  private ReplHelp() {}

  static String overview(Map<String, String> summaries) {
    StringBuilder text = new StringBuilder("Commands:\n");
    summaries.forEach((name, summary) -> text.append(Help.row("  " + name, 13, summary)));
    return text.append(OPERANDS).toString();
  }
}
