package dev.kleene.cli.search;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.cli.Installation;
import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import dev.kleene.cli.search.RandomSearches.Case;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The same comparisons with GNU grep, through the launcher and a resident JVM. */
@EnabledOnOs(OS.LINUX)
class GnuGrepResidentIT extends GnuGrepTest {
  @TempDir static Path home;

  private static Installation installation;

  @BeforeAll
  static void unpack() {
    installation = new Installation(home).withoutClassCache();
    assumeTrue(installation.sh("command -v cc") != null);
  }

  @AfterAll
  static void cleanUp() {
    installation.close();
  }

  @Override
  List<Run> kgrep(Path folder, List<Case> cases) throws IOException {
    String prologue = "export KLEENE_RESIDENT=1; cd " + Shell.quote(List.of(folder.toString()));
    List<Run> runs =
        asProcesses("kgrep", folder, cases, script -> installation.sh(prologue + "\n" + script));
    assertFalse(
        installation.sh("ls \"$cache\"").contains("search.start"),
        "a search started a JVM of its own");
    return runs;
  }
}
