package dev.kleene.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.bench.engine.Contestant;
import dev.kleene.bench.engine.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AgreementTest {
  private static final Corpus GENERATED = Corpus.of("");
  private static final Corpus SMALL =
      new Corpus(
          GENERATED.prose().substring(0, 20_000) + Corpus.NAMES,
          GENERATED.cyrillic().substring(0, 20_000) + Corpus.CYRILLIC_NAMES,
          GENERATED.log().substring(0, 5000));

  private static Job search(Contestant engine, String regex, String text) {
    return new Job(engine, Task.SEARCH, regex, List.of(new Subject(text)));
  }

  @ParameterizedTest
  @EnumSource
  void enginesAgreeOnAWorkloadThatFindsSomething(Workload workload) {
    Agreement agreement = Agreement.check("", Contestant.available(), e -> workload.job(e, SMALL));
    assertTrue(agreement.engines().containsAll(List.of(Contestant.KLEENE, Contestant.JDK)));
    assertFalse(agreement.excuses().containsValue("differs"), agreement.toString());
    Job nothing = new Job(Contestant.JDK, workload.task, "(?!)", workload.subjects(SMALL));
    assertNotEquals(nothing.answer(), workload.job(Contestant.KLEENE, SMALL).answer());
  }

  @ParameterizedTest
  @EnumSource
  void enginesAgreeOnAHazard(BlowUp blowUp) {
    assertEquals(
        Map.of(), Agreement.check("", Contestant.available(), e -> blowUp.job(e, 8)).excuses());
  }

  @Test
  void aPeerThatDiffersIsNotTimed() {
    Agreement agreement =
        Agreement.check("", Contestant.available(), e -> search(e, "a|ab", "éab"));
    assertEquals(Map.of(Contestant.BRICS, "differs"), agreement.excuses());
    assertFalse(agreement.engines().contains(Contestant.BRICS));
  }

  @Test
  void differingFromTheJdkEndsTheRun() {
    assertThrows(
        Agreement.WrongAnswer.class,
        () ->
            Agreement.check(
                "", Contestant.available(), e -> search(e, e == Contestant.JDK ? "a" : "b", "ab")));
  }

  @Test
  void readsAFolderInOrder(@TempDir Path folder) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("c"), "second");
    Files.writeString(folder.resolve("a"), "first");
    assertEquals("first\nsecond\n", Corpus.of(folder.toString()).log());
  }

  @Test
  void everydayPatternsMatchTheirFirstTextsAndAgreeInFreshJvms() {
    List<List<String>> rows = EverydayPatterns.rows(SMALL);
    for (List<String> row : rows) {
      assertTrue(row.get(1).matches(row.get(0)), row.toString());
    }
    assertEquals(
        LifeBenchmark.run(Contestant.JDK, rows, 6).checksum(),
        LifeBenchmark.run(Contestant.KLEENE, rows, 6).checksum());
  }
}
