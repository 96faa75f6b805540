package dev.kleene.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The library of system calls and the survey, which must change nothing but speed. */
@EnabledOnOs(OS.LINUX)
class CompiledHelpersIT {

  @TempDir static Path home;

  private static Installation installation;

  private static String sh(String script) {
    return installation.sh(script);
  }

  @BeforeAll
  static void unpack() {
    installation = new Installation(home);
    Shell.write(home, "words", "ab\n");
    assertEquals("ab\n", sh("kgrep a words; eventually 'saved_classes >/dev/null'; settle"));
  }

  @BeforeEach
  void needsACompiler() {
    assumeTrue(sh("command -v cc") != null);
    assumeTrue(Files.exists(Path.of(System.getProperty("java.home"), "include", "jni.h")));
  }

  @AfterAll
  static void cleanUp() {
    installation.close();
  }

  /** Returns what a script prints, having checked that it is the same without the library. */
  private static String bothWays(String script) {
    String without = sh("chmod -x \"$cache\"/*.so\n(" + script + "\n); chmod +x \"$cache\"/*.so");
    assertEquals(without, sh(script + "\ntrue"));
    return without;
  }

  @Test
  void aSearchLoadsTheLibraryUnlessItIsUnfit() {
    assertEquals(
        "loaded\nnot\n",
        sh(
            """
            loads() { kgrep -q system-calls.so /proc/self/maps && echo loaded || echo not; }
            loads
            cd "$cache"; mv system-calls.so whole
            echo junk >system-calls.so; chmod +x system-calls.so; touch -r whole system-calls.so
            kgrep -q . /proc/self/maps 2>/dev/null && loads 2>/dev/null; mv whole system-calls.so
            """));
  }

  @Test
  void aTreeIsWalkedAlike() {
    // The last three sort differently as bytes and as chars.
    for (String name : "b B a.c a/b a-b what? é/é x\uDCFF/\uDCFE \uFFFD \uFF21 😀".split(" ", -1)) {
      Shell.write(home, "tree/" + name, "hit\n");
    }
    for (int i = 0; i < 2000; i++) {
      Shell.write(home, "tree/crowd/" + "long".repeat(10) + i + ".c", i % 2 == 0 ? "hit" : "");
    }
    sh(
        """
        cd tree; mkfifo fifo; mkdir empty; ln -s b link; ln -s nowhere broken; ln -s .. a/up
        git init -q . 2>/dev/null; echo '*1.c' >.gitignore
        long=$(printf %0200d 0); for i in $(seq 25); do mkdir $long; cd -P $long; done; echo hit >deep
        """);
    String output =
        bothWays(
            """
            for LC_ALL in C C.UTF-8; do
              kgrep -rx hit tree; kgrep -Rc -D skip --exclude-dir=.git hit tree; echo $?
              (cd tree; kgrep -rcT --gitignore --include='*.c' hit; cd é; kgrep -r hit)
            done
            kgrep -rx hit tree >tree/a/out; echo $?; rm tree/a/out
            """);
    sh("rm -r tree");
    assertEquals(2 * 1012, output.lines().filter(line -> line.matches("tree/.*:hit")).count());
    assertTrue(output.contains("kgrep: tree/a/up: warning: recursive directory loop\n"), output);
    assertTrue(output.endsWith("kgrep: tree/a/out: input file is also the output\n2\n"), output);
  }

  /** In the page cache, out of it, and where a read cannot promise not to wait. */
  @Test
  void aFileIsReadAlike() {
    String each =
        """
        1499999:1499999
        1500000
        kgrep: binary: binary file matches
        300000
        """;
    assertEquals(
        each.repeat(3),
        bothWays(
            """
            memory=$(mktemp -d -p /dev/shm 2>/dev/null || mktemp -d)
            for place in cached dropped $memory; do (
              mkdir -p $place; cd $place
              seq 1500000 >big; { seq 10000; printf 'x\\0'; } >binary; yes '' | head -300000 >blank
              drop() { [ $place != dropped ] || { sync $1; dd if=$1 iflag=nocache count=0 2>/dev/null; }; }
              drop big; kgrep -nx 1499999 big
              drop big; kgrep -c '' big
              drop binary; kgrep x binary
              drop blank; kgrep -vc x blank
            ) done
            rm -r $memory
            """));
  }

  @Test
  void aFailureIsToldAlike() {
    assertEquals(
        "kgrep: /proc/self/mem: Input/output error\n2\n",
        bothWays("kgrep x /proc/self/mem; echo $?"));
  }

  @Test
  void relativePathsStartWhereTheJvmWasTold() {
    Shell.write(home, "elsewhere/words", "other\n");
    assertEquals("other\n", bothWays("KLEENE_JAVA_OPTS=-Duser.dir=$PWD/elsewhere kgrep . words"));
  }

  @Test
  void aFolderThatCannotBeEnteredIsToldAlike() {
    String unprivileged =
        sh("test -O /") == null ? "" : "setpriv --bounding-set=-dac_override,-dac_read_search ";
    assumeTrue(sh(unprivileged + "true") != null);
    Shell.write(home, "shut/a.txt", "x\n");
    assertEquals(
        "kgrep: shut/a.txt: Permission denied\n2\n",
        bothWays(
            "chmod 444 shut; %s kgrep -r --include='*.c' x shut; echo $?; chmod 755 shut"
                .formatted(unprivileged)));
  }

  @Test
  void aCompilerThatFailsLateLeavesNothingToRun() {
    assertEquals(
        "1\nunfit\n",
        sh(
            """
            mkdir late; printf '#!/bin/sh\\n%s "$@"; exit 1\\n' "$(command -v cc)" >late/cc; chmod +x late/cc
            PATH=$PWD/late:$PATH KLEENE_RESIDENT=1 kgrep absent words; echo $?
            [ -f "$cache/client" ] && ! [ -x "$cache/client" ] && echo unfit
            """));
  }

  @Test
  void onlyASearchOfSmallNamedFilesIsTakenToBeSmall() {
    assertEquals(
        "10 10 11 11 11 11 11 11 11 ",
        sh(
            """
            truncate -s 3M large
            survey() { "$cache/survey" none '' grep "$@"; printf '%s ' $?; }
            survey x words; survey -n -e x words words
            survey x large words; survey -r x . words; survey x - words; survey x /dev/null
            survey words; survey -f words; survey -i x
            """));
  }

  @Test
  void theSurveySeesAnEditedCheckout() {
    assertEquals(
        "10\n12\n",
        sh(
            """
            mkdir -p checkout/engine/src/main checkout/cli/src/main/deep; cd checkout
            touch pom.xml engine/pom.xml cli/pom.xml cli/src/main/deep/A.java
            touch -d tomorrow jar; "$cache/survey" jar . grep x jar; echo $?
            touch -d '2 days' cli/src/main/deep/A.java; "$cache/survey" jar . grep x jar; echo $?
            """));
  }
}
