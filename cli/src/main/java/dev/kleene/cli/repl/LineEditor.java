package dev.kleene.cli.repl;

import static java.util.Objects.requireNonNull;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Runner;
import java.io.IOException;
import java.util.HashMap;
import org.jline.reader.Buffer;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.Reference;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** JLine's line editor, with colours, completion, and a preview under the line as it is typed. */
final class LineEditor extends LineReaderImpl {
  private static final int LIVE_MATCHES = 5;

  /** Longer text is tried on Enter only, since a grammar takes cubic time over it. */
  private static final int LIVE_LENGTH = 1_000;

  private final Interpreter interpreter;
  private final boolean coloured;
  private @Nullable MatchReport report;

  LineEditor(Terminal terminal, Interpreter interpreter, Environment environment)
      throws IOException {
    super(terminal, "kleene", new HashMap<>());
    this.interpreter = interpreter;
    coloured = environment.wantsColor();
    TabCompletion completion = new TabCompletion(interpreter, environment);
    setParser(completion);
    setCompleter(completion);
    setHighlighter((reader, line) -> paint(line));
    // A backslash, an exclamation mark and a space mean what they mean in a pattern.
    setOpt(Option.DISABLE_EVENT_EXPANSION);
    unsetOpt(Option.HISTORY_REDUCE_BLANKS);
    unsetOpt(Option.HISTORY_IGNORE_SPACE);
    unsetOpt(Option.INSERT_TAB);
    setVariable(BLINK_MATCHING_PAREN, 0);
    setVariable(ERRORS, 0);
    setVariable(SECONDARY_PROMPT_PATTERN, "");
    getWidgets().put("complete-symbol", this::completeSymbol);
    requireNonNull(getKeyMaps().get(MAIN)).bind(new Reference("complete-symbol"), "\t");
  }

  private boolean completeSymbol() {
    Buffer buffer = getBuffer();
    if (interpreter.definitions().isOpen()) {
      buffer.write('\t');
      return true;
    }
    String typed = buffer.upToCursor();
    ParsedLine place = getParser().parse(typed, typed.length(), ParseContext.COMPLETE);
    String symbol = place.word().startsWith("\\") ? TabCompletion.symbol(place.word()) : null;
    if (symbol == null) {
      return expandOrComplete();
    }
    buffer.backspace(place.word().length());
    buffer.write(symbol);
    return true;
  }

  /** Borrows the space under the line whenever a completion list or a search is not using it. */
  @Override
  protected void redisplay(boolean flush) {
    String line = getBuffer().toString();
    String preview = preview(line);
    if (post != null || state != State.NORMAL || preview.isEmpty()) {
      super.redisplay(flush);
      return;
    }
    post = () -> AttributedString.fromAnsi(preview);
    try {
      super.redisplay(flush);
    } finally {
      post = null;
    }
  }

  /** What Enter would take the line for, wherever there is doubt, and the verdict on text. */
  private String preview(String line) {
    report = null;
    if (line.isEmpty() || line.contains("\n")) {
      return "";
    }
    PatternInUse pattern = interpreter.inUse();
    try {
      return switch (interpreter.kind(line)) {
        case COMMENT -> faint("comment");
        case DEFINITION -> faint("part of $" + interpreter.definitions().continuedBy(line));
        case COMMAND -> pattern == null ? "" : faint(describeCommand(line));
        case TEXT -> tryLive(line, requireNonNull(pattern));
        case OTHER -> line.stripLeading().contains(" ") ? faint("not a command") : "";
      };
    } catch (RuntimeException e) {
      return Runner.describe(e);
    }
  }

  private String describeCommand(String line) {
    try {
      if (interpreter.actsOnPatternInUse(line)) {
        return "command, on the pattern in use";
      }
    } catch (CommandException e) {
      // A flag that is still being typed is no fault yet.
    }
    return "command (in single quotes, it would be text)";
  }

  private String tryLive(String line, PatternInUse pattern) {
    if (line.length() > LIVE_LENGTH) {
      return faint("text, to be tried on Enter");
    }
    report = pattern.test(line);
    return faint("text: ") + report.format(LIVE_MATCHES, coloured);
  }

  private String faint(String text) {
    return TextStyle.FAINT.on(text, coloured);
  }

  private AttributedString paint(String line) {
    if (!coloured || line.chars().anyMatch(c -> c < ' ' && c != '\n')) {
      return new DefaultHighlighter().highlight(this, line);
    }
    int cursor = state == State.NORMAL ? getBuffer().upToCursor().length() : -1;
    TextStyle[] styles =
        report != null && report.text().equals(line)
            ? report.styles()
            : CommandHighlighter.of(line, cursor, interpreter);
    return AttributedString.fromAnsi(TextStyle.apply(line, styles));
  }
}
