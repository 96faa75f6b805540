package dev.kleene.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.Matcher;
import dev.kleene.Pattern;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.FlagGroup;
import dev.kleene.cli.command.Usage;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was written against release 0.1.0, or by it, still works. */
class CompatibilityTest {
  private static final Path RELEASE = Path.of("../testdata/released/0.1.0");

  private static List<String> lost(String listing, Set<String> today) throws IOException {
    List<String> released = Files.readAllLines(RELEASE.resolve(listing));
    assertFalse(released.isEmpty());
    return released.stream().filter(fact -> !today.contains(fact)).toList();
  }

  @Test
  void theExportedApiLosesNothing() throws IOException {
    assertEquals(List.of(), lost("api.txt", ReleasedSurface.api()));
  }

  @Test
  void noCommandLosesAFlagOrAnAbbreviation() throws IOException {
    assertEquals(
        List.of(),
        lost("flags.txt", ReleasedSurface.flags()),
        "a new flag that starts as a released one does must be Flag.yielding()");
  }

  @Test
  void theListingNoticesAStolenAbbreviationAndAllowsAnAddition() {
    Flag steps = Flag.of("--steps", "");
    Flag start = Flag.of("--start=STATE", "");
    assertFalse(flagFacts(steps, start).containsAll(flagFacts(steps)));
    assertTrue(flagFacts(steps, start.yielding()).containsAll(flagFacts(steps)));
    assertFalse(flagFacts(Flag.of("--steps=N", "")).containsAll(flagFacts(steps)));
  }

  private static Set<String> flagFacts(Flag... flags) {
    return ReleasedSurface.facts(
        "x", new Usage("", "", List.of(new FlagGroup("", flags)), List.of()));
  }

  @Test
  void aSerializedPatternOpens() throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(RELEASE.resolve("pattern.ser")))) {
      Pattern pattern = (Pattern) in.readObject();
      assertEquals("(?<key>\\w+)=(é+)", pattern.pattern());
      assertEquals(Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE, pattern.flags());
      Matcher matcher = pattern.matcher("size=ÉÉ");
      assertTrue(matcher.matches());
      assertEquals("size", matcher.group("key"));
    }
  }

  /** Each file, printed as text, has every state, move and rule that the release printed. */
  @ParameterizedTest
  @CsvSource({
    "nfa, table.fa, table.fa",
    "nfa, subsets.fa, subsets.fa",
    "nfa, automaton.jff, automaton.fa",
    "grammar, grammar.cfg, grammar.cfg",
    "grammar, triples.cfg, triples.cfg",
    "grammar, grammar.jff, letters.cfg",
    "pda, machine.pda, machine.pda",
    "pda, machine.jff, letters.pda"
  })
  void aStoredFileOpensWhole(String command, String file, String text) throws IOException {
    Run run = Run.in(RELEASE, "", command, "@" + file);
    assertEquals(new Run(0, Files.readString(RELEASE.resolve(text)), ""), run);
  }
}
