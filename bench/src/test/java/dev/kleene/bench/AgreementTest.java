package dev.kleene.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.bench.engine.Engine;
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

  private static Job search(Engine engine, String regex, String text) {
    return new Job(engine, Task.SEARCH, regex, List.of(new Subject(text)));
  }

  @ParameterizedTest
  @EnumSource
  void enginesAgreeOnAWorkloadThatFindsSomething(Workload workload) {
    Agreement agreement = Agreement.check("", Engine.available(), e -> workload.job(e, SMALL));
    assertTrue(agreement.engines().containsAll(List.of(Engine.KLEENE, Engine.JDK)));
    assertFalse(agreement.excuses().containsValue("differs"), agreement.toString());
    Job nothing = new Job(Engine.JDK, workload.task, "(?!)", workload.subjects(SMALL));
    assertNotEquals(nothing.answer(), workload.job(Engine.KLEENE, SMALL).answer());
  }

  @ParameterizedTest
  @EnumSource
  void enginesAgreeOnAHazard(Hazard hazard) {
    assertEquals(
        Map.of(), Agreement.check("", Engine.available(), e -> hazard.job(e, 8)).excuses());
  }

  @Test
  void aPeerThatDiffersIsNotTimed() {
    Agreement agreement = Agreement.check("", Engine.available(), e -> search(e, "a|ab", "éab"));
    assertEquals(Map.of(Engine.BRICS, "differs"), agreement.excuses());
    assertFalse(agreement.engines().contains(Engine.BRICS));
  }

  @Test
  void differingFromTheJdkEndsTheRun() {
    assertThrows(
        Agreement.WrongAnswer.class,
        () ->
            Agreement.check(
                "", Engine.available(), e -> search(e, e == Engine.JDK ? "a" : "b", "ab")));
  }

  @Test
  void readsAFolderInOrder(@TempDir Path folder) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("c"), "second");
    Files.writeString(folder.resolve("a"), "first");
    assertEquals("first\nsecond\n", Corpus.of(folder.toString()).log());
  }
}
