package dev.kleene.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Main;
import dev.kleene.cli.command.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.ScreenTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types keys at bare {@code kleene} on an emulated terminal, and reads its screen. */
class ConsoleTest {
  private static final int COLUMNS = 100;
  private static final int ROWS = 30;
  private static final int PATIENCE_SECONDS = 60;
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";
  private static final String UP = "\033OA";

  @TempDir Path home;
  private ScreenTerminal.VirtualTerminal terminal;
  private FutureTask<Integer> status;

  @BeforeEach
  @SuppressWarnings("deprecation") // JLine offers no other way to stand in for the system terminal.
  void start() throws Exception {
    terminal = ScreenTerminal.withTerminal("test", "xterm", COLUMNS, ROWS);
    TerminalBuilder.setTerminalOverride(terminal.terminal());
    OutputStream unused = OutputStream.nullOutputStream();
    Environment environment =
        Environment.of(InputStream.nullInputStream(), unused, unused, home)
            .withVariables(Map.of("HOME", home.toString()))
            .withTerminals("012");
    status = new FutureTask<>(() -> Main.run(List.of(), environment));
    Thread thread = new Thread(status);
    thread.setDaemon(true);
    thread.start();
    awaitEnd("kleene>");
  }

  @AfterEach
  @SuppressWarnings("deprecation") // As above.
  void leave() throws Exception {
    type("\005\025" + CTRL_D);
    TerminalBuilder.setTerminalOverride(null);
    assertEquals(0, status.get(PATIENCE_SECONDS, TimeUnit.SECONDS));
  }

  private void type(String keys) throws IOException {
    terminal.terminal().processInputBytes(keys.getBytes(UTF_8));
  }

  private String screen() {
    return String.join(
            "\n", terminal.screen().toString().lines().map(String::stripTrailing).toList())
        .strip();
  }

  private long cell(int row, int column) {
    long[] cells = new long[COLUMNS * ROWS];
    terminal.screen().dump(cells, new int[2]);
    return cells[row * COLUMNS + column];
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    for (int waits = 0; !condition.getAsBoolean(); waits++) {
      assertTrue(waits < PATIENCE_SECONDS * 100, this::screen);
      Thread.sleep(10);
    }
  }

  private void awaitEnd(String text) throws InterruptedException {
    await(() -> screen().endsWith(text));
  }

  @Test
  void theVerdictAndTheGroupsFollowEachKey() throws Exception {
    type("use -E (a+)b\r");
    awaitEnd("(a+)b>");
    type("aa");
    awaitEnd("(a+)b> aa\ntext: rejected  aa\n  after \"aa\", expected a or b, but the word ends");
    type("b");
    awaitEnd("(a+)b> aab\ntext: accepted  aab\n  match 0-3  aab  1: aa");
    type("x");
    String verdict =
        """
        rejected as a whole, 1 match inside  aabx
          after "aab", expected the end, but found x
          match 0-3  aab  1: aa\
        """;
    awaitEnd("(a+)b> aabx\ntext: " + verdict);
    int a = "(a+)b> ".length();
    assertTrue(ScreenTerminal.cellHasForeground(cell(3, a)), "the group is coloured");
    assertTrue(ScreenTerminal.cellUnderline(cell(3, a + 2)), "the match is underlined");
    assertFalse(ScreenTerminal.cellUnderline(cell(3, a + 3)));
    type("\r");
    awaitEnd("(a+)b> aabx\n" + verdict + "\n(a+)b>");
  }

  @Test
  void aLineSaysWhatItWillBeTakenFor() throws Exception {
    type("use -P .*\r");
    awaitEnd(".*>");
    type("inf");
    awaitEnd("inf\ntext: accepted  inf");
    type("o");
    awaitEnd("info\ncommand, on the pattern in use");
    type(" 404");
    awaitEnd("404\ncommand (in single quotes, it would be text)");
    type("\025# note");
    awaitEnd("# note\ncomment");
  }

  @Test
  void aTableIsTypedInWithItsTabs() throws Exception {
    type("let M =\r");
    awaitEnd("...>");
    type("δ\ta\tb\r->p\t\tq\r*q\t\t");
    awaitEnd("part of $M");
    type("\r\rwords $M\r");
    awaitEnd("$M\nb\nkleene>");
  }

  @Test
  void commandsAreColouredAndBracketsMatched() throws Exception {
    type("min ((a+b)*\\)c)");
    awaitEnd("c)");
    int bracket = "kleene> min ".length();
    await(() -> ScreenTerminal.cellInverse(cell(1, bracket)));
    assertFalse(ScreenTerminal.cellInverse(cell(1, bracket + 1)));
    assertTrue(ScreenTerminal.cellBold(cell(1, bracket - 2)), "the command");
    assertFalse(ScreenTerminal.cellHasForeground(cell(1, bracket + 2)), "a symbol");
    assertTrue(ScreenTerminal.cellHasForeground(cell(1, bracket + 3)), "an operator");
  }

  @Test
  void tabCompletes() throws Exception {
    Files.createDirectory(home.resolve("week 1"));
    Files.writeString(home.resolve("week 1/loop.fa"), "  a\n->* p p\n");
    type("let Alpha = a\r");
    awaitEnd("= a\nkleene>");
    type("equ\t(\\eps\t+$Al\t)* @we\tl\t--textb\t");
    awaitEnd("equiv (ε+$Alpha)* @week\\ 1/loop.fa --textbook");
    type("\r");
    awaitEnd("week 1/loop.fa: equivalent to (ε+$Alpha)*\nkleene>");
    type("min a --format me\t");
    awaitEnd("--format mermaid");
  }

  @Test
  void ctrlCStopsAConstructionAndKeepsTheNames() throws Exception {
    type("let A = ab\r");
    awaitEnd("= ab\nkleene>");
    type("min (a+b+c)*a(a+b)^40 --alphabet ab --max-states 1000000000\r");
    awaitEnd("leaves out");
    type(CTRL_C);
    awaitEnd("kleene: interrupted\nkleene>");
    type("words $A\r");
    awaitEnd("ab\nkleene>");
  }

  @Test
  void historyOutlastsTheSessionUnchanged() throws Exception {
    type("words !\\+  b\r");
    awaitEnd("!+b\nkleene>");
    leave();
    start();
    type(UP);
    awaitEnd("kleene> words !\\+  b");
  }
}
