package dev.kleene.cli;

import dev.kleene.Syntax;
import dev.kleene.cli.Commands.Entry;
import dev.kleene.cli.audit.AuditCommand;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.grammar.AmbiguousCommand;
import dev.kleene.cli.grammar.CnfCommand;
import dev.kleene.cli.grammar.DeriveCommand;
import dev.kleene.cli.grammar.GrammarCommand;
import dev.kleene.cli.grammar.GrammarFormats;
import dev.kleene.cli.grammar.PdaCommand;
import dev.kleene.cli.repl.Catalogue;
import dev.kleene.cli.repl.ReplCommand;
import dev.kleene.cli.search.SearchCommand;
import dev.kleene.cli.workbench.AstCommand;
import dev.kleene.cli.workbench.DfaCommand;
import dev.kleene.cli.workbench.EquivCommand;
import dev.kleene.cli.workbench.InfoCommand;
import dev.kleene.cli.workbench.MatchCommand;
import dev.kleene.cli.workbench.MinCommand;
import dev.kleene.cli.workbench.NfaCommand;
import dev.kleene.cli.workbench.ProductCommand;
import dev.kleene.cli.workbench.PumpCommand;
import dev.kleene.cli.workbench.RegexCommand;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.SubsetCommand;
import dev.kleene.cli.workbench.WordsCommand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The workbench's commands over one session, which the REPL shares among them. */
final class WorkbenchCommands implements Catalogue {
  static final List<Entry> ENTRIES =
      List.of(
          new Entry("repl", "Try patterns and run these commands interactively"),
          new Entry("match", "Say whether words are accepted"),
          new Entry("ast", "Show an expression's syntax tree"),
          new Entry("nfa", "Build Thompson's NFA, or draw an automaton as it is"),
          new Entry("dfa", "Build a DFA by the subset construction"),
          new Entry("min", "Build the minimal DFA"),
          new Entry("product", "Intersect, unite or subtract, with pairs as states"),
          new Entry("regex", "Find a simplified expression, in any dialect"),
          new Entry("equiv", "Compare languages, or grade submissions"),
          new Entry("subset", "Say whether one language is within another"),
          new Entry("info", "Describe a language and its automata"),
          new Entry("words", "List, count or sample words"),
          new Entry("pump", "Split a word as the pumping lemma does"),
          new Entry("cnf", "Put a grammar in Chomsky normal form"),
          new Entry("derive", "Show a word's leftmost derivation and parse tree"),
          new Entry("ambiguous", "Look for a word with two leftmost derivations"),
          new Entry("pda", "Build a pushdown automaton, or draw one as it is"),
          new Entry("grammar", "Build a grammar from an automaton"));

  private final Session session = new Session(new GrammarFormats());

  static @Nullable Command create(String name) {
    return new WorkbenchCommands().command(name);
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    ENTRIES.forEach(entry -> summaries.put(entry.name(), entry.summary()));
    summaries.remove("repl");
    summaries.put("search", "Search files; with no pattern, for the one in use");
    summaries.put("audit", "Say whether a pattern, or the one in use, can hurt java.util.regex");
    return summaries;
  }

  @Override
  public @Nullable Command command(String name) {
    return switch (name) {
      case "repl" -> new ReplCommand(this);
      case "match" -> new MatchCommand(session);
      case "ast" -> new AstCommand(session);
      case "nfa" -> new NfaCommand(session);
      case "dfa" -> new DfaCommand(session);
      case "min" -> new MinCommand(session);
      case "product" -> new ProductCommand(session);
      case "regex" -> new RegexCommand(session);
      case "equiv" -> new EquivCommand(session);
      case "subset" -> new SubsetCommand(session);
      case "info" -> new InfoCommand(session);
      case "words" -> new WordsCommand(session);
      case "pump" -> new PumpCommand(session);
      case "audit" -> new AuditCommand();
      case "search" -> new SearchCommand(Syntax.TEXTBOOK);
      case "cnf" -> new CnfCommand(session);
      case "derive" -> new DeriveCommand(session);
      case "ambiguous" -> new AmbiguousCommand(session);
      case "pda" -> new PdaCommand(session);
      case "grammar" -> new GrammarCommand(session);
      default -> null;
    };
  }
}
