package dev.kleene.cli.repl;

import static java.util.Map.entry;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.file.Wildcards;
import dev.kleene.cli.repl.CommandLine.Token;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jspecify.annotations.Nullable;

/** What Tab offers: commands, flags and their values, names, files and symbols. */
record TabCompletion(Interpreter interpreter, Environment environment)
    implements Parser, Completer {
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          entry("\\epsilon", "ε"),
          entry("\\varepsilon", "ε"),
          entry("\\lambda", "λ"),
          entry("\\emptyset", "∅"),
          entry("\\varnothing", "∅"),
          entry("\\Sigma", "Σ"),
          entry("\\cup", "∪"),
          entry("\\cap", "∩"),
          entry("\\cdot", "·"),
          entry("\\neg", "¬"));

  /** A name or a symbol can be completed in the middle of an expression. */
  private static final Pattern TAIL =
      Pattern.compile("(\\$[\\p{L}\\p{Nd}_]*+|\\\\\\p{Alpha}*+)\\z");

  /** The piece before the cursor that a candidate replaces, and the words before its own. */
  private record Place(String line, int cursor, List<String> before, String word, int rawWordLength)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int rawWordCursor() {
      return rawWordLength;
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate.toString().replace(" ", "\\ ");
    }
  }

  /** The symbol that a LaTeX name stands for, if it can be the start of only one. */
  static @Nullable String symbol(String start) {
    List<String> symbols =
        SYMBOLS.entrySet().stream()
            .filter(symbol -> symbol.getKey().startsWith(start))
            .map(Map.Entry::getValue)
            .toList();
    return symbols.size() == 1 ? symbols.get(0) : null;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    String typed = line.substring(0, cursor);
    List<String> words = CommandLine.tokens(typed).stream().map(Token::text).toList();
    if (words.isEmpty() || !typed.endsWith(words.get(words.size() - 1))) {
      return new Place(line, cursor, words, "", 0);
    }
    String word = words.get(words.size() - 1);
    Matcher tail = TAIL.matcher(word);
    word = !word.startsWith("@") && tail.find() ? tail.group() : word;
    List<String> before = words.subList(0, words.size() - 1);
    return new Place(line, cursor, before, word.replace("\\ ", " "), word.length());
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> before = ((Place) line).before;
    String word = line.word();
    Usage usage = before.isEmpty() ? null : interpreter.usage(before.get(0));
    Flag flag = usage == null ? null : CommandLine.awaiting(before.get(before.size() - 1), usage);
    if (word.startsWith("\\")) {
      SYMBOLS.forEach((name, symbol) -> candidates.add(candidate(name, symbol, false)));
    } else if (word.startsWith("$")) {
      interpreter
          .session()
          .names()
          .keySet()
          .forEach(n -> candidates.add(candidate("$" + n, null, false)));
    } else if (word.startsWith("@")) {
      files("@", word.substring(1), candidates);
    } else if (before.isEmpty() || before.equals(List.of("help"))) {
      interpreter.summaries().forEach((name, what) -> candidates.add(candidate(name, what, true)));
    } else if (before.equals(List.of("syntax"))) {
      add(SyntaxName.labels(), candidates);
    } else if (usage != null && word.startsWith("-")) {
      for (Flag each : usage.flags()) {
        each.names().forEach(name -> candidates.add(candidate("--" + name, each.summary(), true)));
      }
    } else if (flag != null ? flag.value().equals("FILE") : before.get(0).equals("search")) {
      files("", word, candidates);
    } else if (flag != null) {
      add(flag.choices(), candidates);
    }
  }

  private void files(String mark, String typed, List<Candidate> candidates) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    for (String name : Wildcards.list(folder, "*", environment)) {
      String slash = Files.isDirectory(environment.path(name)) ? "/" : "";
      String shown = name.substring(folder.length()) + slash;
      candidates.add(
          new Candidate(mark + name + slash, shown, null, null, null, null, slash.isEmpty()));
    }
  }

  private static void add(Collection<String> values, List<Candidate> candidates) {
    values.forEach(value -> candidates.add(new Candidate(value)));
  }

  private static Candidate candidate(String value, @Nullable String description, boolean endsWord) {
    return new Candidate(value, value, null, description, null, null, endsWord);
  }
}
