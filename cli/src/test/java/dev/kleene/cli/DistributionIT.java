package dev.kleene.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user meets it: unpacked somewhere awkward, and run as a process. */
@EnabledOnOs(OS.LINUX)
class DistributionIT {
  @TempDir static Path home;

  private static String sh(String script) {
    return Shell.run(
        home,
        """
        exec 2>&1
        export LC_ALL=C XDG_CACHE_HOME="$PWD/cache" JAVA_HOME=%s
        unset JAVA_TOOL_OPTIONS KLEENE_JAVA_OPTS
        kleene=$(echo "$PWD/my tools é"/kleene-*)
        PATH=$kleene/bin:$PATH
        """
                .formatted(Shell.quote(List.of(System.getProperty("java.home"))))
            + script);
  }

  @BeforeAll
  static void unpack() {
    String archive = Shell.quote(List.of(System.getProperty("kleene.archive")));
    assertNotNull(
        sh("mkdir 'my tools é' && tar -xzf " + archive + " -C 'my tools é' && chmod -R a-w my*"));
    Shell.write(home, "words", "café\nab\na+\n");
  }

  @AfterAll
  static void allowCleaningUp() {
    sh("chmod -R u+w .");
  }

  @Test
  void linksFindTheInstallationAndChooseTheDialect() {
    assertEquals(
        "café\nab\na+\na+\n",
        sh(
            "ln -s \"$kleene/bin/kgrep\" egrep && ln -s egrep fgrep && ./egrep a+ words && ./fgrep"
                + " a+ words"));
  }

  @Test
  void argumentsKeepTheirBytesInAnAsciiLocale() {
    assertEquals(
        "café\né\uDCFF:1\n",
        sh(
            "kleene search 'é(x+ε)' words; mkdir d\uDCFF; cd d\uDCFF; echo \uDCFE >é\uDCFF; kgrep"
                + " -Hc \uDCFE é*"));
  }

  @Test
  void aDamagedOrUnwritableCacheDoesNoHarm() {
    assertEquals(
        "1\n1\nremade\n1\n",
        sh(
            """
            kgrep -c ab words
            classes=$(find cache -name 'classes.*')
            chmod u+w "$classes" && truncate -s 100000 "$classes"
            kgrep -c ab words
            [ -n "$(find cache -name 'classes.*' -size +1000k)" ] && echo remade
            XDG_CACHE_HOME=$PWD/words kgrep -c ab words
            """));
  }

  @Test
  void theCacheIsOfTheBestKindThatTheJvmHas() {
    assertEquals(
        Runtime.version().feature() >= 24 ? "classes.aot\n" : "classes.jsa\n",
        sh("kgrep -q ab words; basename \"$(find cache -name 'classes.*' -size +1000k)\""));
  }

  @Test
  void aMissingOrOldJavaIsExplained() {
    assertEquals(
        """
        kleene: no Java found; install Java 17 or newer, or set JAVA_HOME
        2
        kleene: old/bin/java is Java 11.0.2; install Java 17 or newer, or set JAVA_HOME
        2
        """,
        sh(
            """
            JAVA_HOME= PATH=/nowhere "$kleene/bin/kgrep" a; echo $?
            mkdir -p old/bin; : >old/bin/java; chmod +x old/bin/java
            echo 'JAVA_VERSION="11.0.2"' >old/release
            JAVA_HOME=old kgrep a; echo $?
            """));
  }

  @Test
  void theProcesssOwnDescriptorsAreTreatedAsGrepTreatsThem() {
    assertEquals(
        """
        ab
        a+
        kgrep: out: input file is also the output
        kgrep: write error: No space left on device
        2
        y
        """,
        sh(
            """
            { kgrep -m1 b; cat; } <words
            kgrep a words out >out
            kgrep a words >/dev/full; echo $?
            yes 2>/dev/null | kgrep y | head -1
            """));
  }

  @Test
  void bashCompletesCommandsFlagsAndChoices() {
    assumeTrue(sh("command -v bash") != null);
    Shell.write(
        home,
        "complete.bash",
        """
        . "$1/share/bash-completion/completions/kleene"
        try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _kleene "$1" "${!#}"; echo "${COMPREPLY[*]}"; }
        try kleene sea
        try kleene search --giti
        try kgrep --color = a
        """);
    assertEquals("search\n--gitignore\nauto always\n", sh("bash complete.bash \"$kleene\""));
  }

  @Test
  void manPagesSetWithoutWarnings() {
    assumeTrue(sh("command -v groff") != null);
    assertEquals(
        "",
        sh(
            "for page in \"$kleene\"/share/man/man1/*; do groff -man -Tutf8 -ww -z \"$page\";"
                + " done"));
  }
}
