package dev.kleene.cli.resident;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.cli.Installation;
import dev.kleene.cli.Shell;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, the client and the resident JVM together, as processes. */
@EnabledOnOs(OS.LINUX)
class ResidentIT {
  /** The server's count of searches shows which it ran, and which it stepped aside from. */
  private static final String PROLOGUE =
      """
      export KLEENE_RESIDENT=1
      field() { kleene resident status | sed -n "s/$1/\\\\1/p"; }
      server() { field '^process \\([0-9]*\\):.*'; }
      served() { field '.* \\([0-9]*\\) searche*s* so far.*'; }
      has_ended() { ! grep -qs '^State:.[^Z]' /proc/$1/status; }
      # Starts a search of a pipe that has sent one line, and that descriptor 7 keeps open.
      stall() {
        rm -f slow stalled; mkfifo slow
        kgrep "$@" x <slow >stalled 2>&1 & client=$!
        exec 7>slow; echo x >&7; eventually '[ -s stalled ]'
      }
      """;

  @TempDir static Path home;

  private static Installation installation;

  private static String sh(String script) {
    return installation.sh(PROLOGUE + script);
  }

  @BeforeAll
  static void unpack() {
    installation = new Installation(home).withoutClassCache();
    Shell.write(home, "words", "café\nab\na+\n");
    Shell.write(home, "tree/d\uDCFF/é", "ab\n");
  }

  @BeforeEach
  void needsACompiler() {
    assumeTrue(sh("command -v cc && command -v bash") != null);
    assertEquals("ab\n", sh("kgrep ab words"));
  }

  @AfterAll
  static void cleanUp() {
    installation.close();
  }

  /** Checks what a script prints, and how many of its searches the resident JVM runs. */
  private static void assertServes(int searches, String expected, String script) {
    assertEquals(
        expected + "served " + searches + "\n",
        sh("before=$(served)\n(\n" + script + "\n)\necho served $(($(served) - before))"));
  }

  @Test
  void statusDirectoryEnvironmentAndBytesAreTheClients() {
    assertServes(
        6,
        """
        1
        kgrep: missing: No such file or directory
        2
        d\uDCFF/é:ab
        é:1
        caf\033[4m\033[Ké\033[m\033[K
        kleene: -c: No such file or directory
        words:ab
        """,
        """
        kgrep z words; echo $?
        kgrep z missing; echo $?
        (cd tree; kgrep -r ab; cd d*; kgrep -Hc b é)
        GREP_COLORS=mt=4 kgrep --color=always é words
        POSIXLY_CORRECT=1 kleene search 'b+z' -c words
        """);
  }

  @Test
  void descriptorsBehaveAsInAProcessOfItsOwn() {
    assertServes(
        9,
        """
        ab
        a+
        1:ab
        2:a+
        before
        words:ab
        kgrep: out: input file is also the output
        after
        kgrep: write error: No space left on device
        2
        kgrep: (standard input): Bad file descriptor
        2
        y
        141
        100000
        588895
        """,
        """
        { kgrep -m1 b; cat; } <words
        { read -r _; kgrep -n a; cat; } <words
        { echo before; kgrep b words out; echo after; } >out 2>&1; cat out
        kgrep a words >/dev/full; echo $?
        kgrep a <&-; echo $?
        yes 2>/dev/null | { kgrep y; echo $? >status; } | head -1; cat status
        seq 100000 | kgrep . | kgrep -c .
        rm -f named; mkfifo named; seq 100000 >named &
        kgrep . <named >out; wc -c <out
        """);
  }

  @Test
  void pathsThroughProcSelfMeanTheClient() {
    assertServes(
        5,
        "ab\nab\npiped\nlinks/input:piped\nab\n",
        """
        bash -c 'kgrep --decompress -f <(echo b) <(gzip <words)'
        kgrep b /dev/fd/5 5<words
        mkdir links; ln -s /dev/stdin links/input
        echo piped | kgrep p links/input
        echo piped | kgrep -R p links
        kgrep -h b words /dev/null
        """);
  }

  @Test
  void itStepsAsideWhereItCannotBeSure() {
    assertServes(
        0,
        "MARK=ours\nkgrep: /dev/fd/99: No such file or directory\nab\nab\nab\n",
        """
        MARK=ours kgrep -ao 'MARK=[a-z]*' /proc/self/environ
        kgrep a /dev/fd/99
        rm -f named; mkfifo named; cat words >named &
        kgrep b named
        (ulimit -t 1000; kgrep b words)
        if [ "$(nice)" -lt 19 ]; then nice kgrep b words; else echo ab; fi
        """);
  }

  @Test
  void itStepsAsideForOtherGroupsAndMounts() {
    assumeTrue(sh("setpriv --groups 4242 true && unshare -m mount -t tmpfs none tree") != null);
    assertServes(
        0,
        "ab\nmounted\n",
        """
        setpriv --groups 4242 kgrep b words
        unshare -m sh -c 'mount -t tmpfs none tree; echo mounted >tree/new; kgrep m "$PWD/tree/new"'
        """);
  }

  @Test
  void aTerminalIsReadAndWrittenByTheClient() {
    assumeTrue(sh("script -qec true /dev/null") != null);
    assertServes(
        1,
        "a\033[01;31m\033[Kb\033[m\033[K\r\n",
        "TERM=xterm NO_COLOR= GREP_COLORS= script -qec 'kleene search b words' /dev/null");
  }

  @Test
  void aFolderThatIsNotPrivateIsNotUsed() {
    assertEquals(
        "700\n600\nab\nis not a folder of yours with mode 700, so it is not used\nunused\n",
        sh(
            """
            before=$(served) folder=kleene-$(id -u)
            stat -c %a $folder $folder/*
            chmod 755 $folder; kgrep b words; kleene resident status 2>&1 | grep -o 'is not.*'
            chmod 700 $folder; [ "$(served)" = "$before" ] && echo unused
            """));
  }

  @Test
  void fiftyAtOnceShareOneNewJvmBesideAStalledSearch() {
    assertEquals(
        "50\n50\n101\n",
        sh(
            """
            fifty() { for i in $(seq 50); do kgrep b words & done | grep -c ab; }
            kleene resident stop >/dev/null; fifty
            stall; fifty; exec 7>&-; wait; served
            """));
  }

  @Test
  void aKilledClientsSearchEndsAndLeavesNothingOpen() {
    assertEquals(
        "",
        sh(
            """
            pid=$(server)
            holds() { ls -l /proc/$pid/fd 2>/dev/null | grep -q "$1"; }
            truncate -s 100G endless; kgrep -c x endless & client=$!
            eventually 'holds endless'; kill -9 $client; eventually '! holds endless'; rm endless
            rm -f slow; mkfifo slow; cat slow | kgrep x >/dev/null 2>&1 & client=$!
            eventually 'holds pipe:'; kill -9 $client; eventually '! holds pipe:'; : >slow
            [ "$(server)" = $pid ] || echo replaced
            """));
  }

  @Test
  void aKilledServerIsTroubleAndTheNextSearchWorks() {
    assertEquals(
        "2\nx\nkleene: the resident JVM ended before the search did\nab\n1\n",
        sh("stall; kill -9 $(server); wait $client; echo $?; cat stalled; kgrep b words; served"));
  }

  @Test
  void stoppingLetsARunningSearchFinish() {
    assertEquals(
        "stops when its searches end\nno resident JVM is running\n1\n0\nx\nx2\n",
        sh(
            """
            pid=$(server); stall
            kleene resident stop | sed 's/.*: //'; kleene resident status; echo $?
            echo x2 >&7; exec 7>&-; wait $client; echo $?; cat stalled
            eventually "has_ended $pid"
            """));
  }

  @Test
  void itLeavesAfterAnUpgradeOrWhenIdle() {
    assertEquals(
        "ab\nno resident JVM is running\n",
        sh(
            """
            pid=$(server); touch -d yesterday "$kleene/lib/kleene-cli.jar"
            eventually "has_ended $pid"
            KLEENE_JAVA_OPTS=-Dkleene.resident.idle=1 kgrep b words
            eventually '[ -z "$(ls kleene-*)" ]'; kleene resident status; true
            """));
  }
}
