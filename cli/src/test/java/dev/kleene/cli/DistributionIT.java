package dev.kleene.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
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

  private static Installation installation;

  private static String sh(String script) {
    return installation.sh(script);
  }

  @BeforeAll
  static void unpack() {
    installation = new Installation(home);
    Shell.write(home, "words", "café\nab\na+\n");
    // The first run's whole process group is told to end, as timeout would tell it.
    assertEquals(
        "1\n",
        sh(
            """
            setsid -w sh -c 'kgrep -c ab words; trap "" TERM; kill 0'
            eventually 'saved_classes >/dev/null'
            settle
            """));
  }

  @AfterAll
  static void cleanUp() {
    installation.close();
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
            classes=$(saved_classes)
            chmod u+w "$classes" && truncate -s 100000 "$classes"
            # A maker that was killed outright has left its claim behind.
            ln -s "$(sh -c 'echo $$')" "${classes%/*}/search.attempt"
            kgrep -c ab words
            eventually 'saved_classes >/dev/null' && echo remade
            settle
            XDG_CACHE_HOME=$PWD/words kgrep -c ab words
            """));
  }

  @Test
  void theCacheIsOfTheBestKindThatTheJvmHas() {
    assertEquals(
        Runtime.version().feature() >= 24 ? "search.aot\n" : "search.jsa\n",
        sh("kgrep -q ab words; basename \"$(saved_classes)\""));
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
  void aJvmThatCannotStartIsTrouble() {
    assertEquals(
        """
        Invalid maximum heap size: -Xmx8gg
        kleene: java cannot start with -Xmx8gg
        2
        kleene: java cannot start under ulimit -v 100000
        2
        """,
        sh(
            """
            brief() { sed -n 's|/.*/java |java |; /^kleene\\|^Invalid\\|^[0-9]$/p'; }
            { KLEENE_JAVA_OPTS=-Xmx8gg kgrep ab words; echo $?; } 2>&1 | brief
            (ulimit -v 100000; kgrep ab words; echo $?) 2>&1 | brief
            """));
  }

  @Test
  void aSearchRunsInAwkwardCircumstances() {
    assertEquals(
        "ab\nab\nab\nab\n2\n",
        sh(
            """
            (ulimit -v 2000000; kgrep ab words)
            JAVA_TOOL_OPTIONS=-Xshare:auto kgrep ab words 2>/dev/null
            KLEENE_JAVA_OPTS=-XX:MaxHeapSize=16m kgrep ab words
            mkdir gone; cd gone; rmdir ../gone
            kgrep -h ab ../words words 2>/dev/null; echo $?
            """));
  }

  @Test
  void aClosedDescriptorIsNotMistakenForOneOfTheJvmsFiles() {
    assertEquals(
        """
        kgrep: (standard input): Bad file descriptor
        2
        kgrep: write error: Bad file descriptor
        2
        ab
        """,
        sh("kgrep a <&-; echo $?; kgrep a words >&-; echo $?; kgrep ab words 2>&-"));
  }

  @Test
  void ctrlCEndsASearchByTheSignalAndTidiesUp() {
    assumeTrue(sh("command -v perl") != null);
    Shell.write(
        home,
        "interrupt.pl",
        """
        $SIG{INT} = 'DEFAULT';
        $| = 1;
        my $pid = open my $input, '|-', @ARGV or die;
        print $input "filler\\n" x 100_000;
        kill 'INT', $pid;
        waitpid $pid, 0;
        print 'signal ', $? & 127, "\\n";
        """);
    assertEquals(
        "signal 2\nsignal 2\n",
        sh(
            """
            mkdir scratch; export KLEENE_JAVA_OPTS=-Djava.io.tmpdir=scratch
            perl interrupt.pl kgrep x
            perl interrupt.pl kgrep --all-match -e x -e y
            ls scratch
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
