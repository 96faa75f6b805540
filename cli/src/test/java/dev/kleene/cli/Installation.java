package dev.kleene.cli;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Path;
import java.util.List;

/** The release archive, unpacked somewhere awkward, with a cache and sockets of its own. */
public final class Installation {
  private static final String PROLOGUE =
      """
      exec 2>&1
      export LC_ALL=C XDG_CACHE_HOME="$home/cache" XDG_RUNTIME_DIR="$home" JAVA_HOME
      unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS KLEENE_JAVA_OPTS KLEENE_RESIDENT
      kleene=$(echo "$home/my tools é"/kleene-*)
      PATH=$kleene/bin:$PATH cache=$XDG_CACHE_HOME/kleene/$kleene/$JAVA_HOME/bin/java
      eventually() {
        tries=0
        until eval "$1"; do
          [ $((tries += 1)) -lt 1200 ] || { echo "never true: $1"; return 1; }
          sleep 0.1
        done
      }
      # These do not walk the cache: the maker's scratch folders would vanish under them.
      saved_classes() { find "$cache"/search.aot "$cache"/search.jsa -size +1000k 2>/dev/null | grep .; }
      settle() { eventually '! readlink "$cache"/*.attempt | grep -qvx failed'; }
      """;

  private final Path home;

  public Installation(Path home) {
    this.home = home;
    String archive = Shell.quote(List.of(System.getProperty("kleene.archive")));
    assertNotNull(
        sh("mkdir 'my tools é' && tar -xzf " + archive + " -C 'my tools é' && chmod -R a-w my*"));
  }

  /**
   * Runs a script in the home folder, and returns both its outputs. It may use {@code $kleene}, the
   * installation; {@code $cache}, its cache for this Java; {@code eventually CONDITION}; {@code
   * saved_classes}, which prints the path of a search's class cache or fails; and {@code settle},
   * which waits for the cache's maker to end.
   */
  public String sh(String script) {
    String variables =
        "home=%s JAVA_HOME=%s\n"
            .formatted(
                Shell.quote(List.of(home.toString())),
                Shell.quote(List.of(System.getProperty("java.home"))));
    return Shell.run(home, variables + PROLOGUE + script);
  }

  /** Spares the time that making the class cache takes, by pretending that it has just failed. */
  public Installation withoutClassCache() {
    assertNotNull(
        sh(
            """
            mkdir -p "$cache" && cd "$cache" && ln -s failed search.attempt && ln -s failed other.attempt
            """));
    return this;
  }

  /** Leaves no process running, and the folder fit to be deleted. */
  public void close() {
    sh("if [ -d kleene-$(id -u) ]; then kleene resident stop; fi; settle; chmod -R u+w .");
  }
}
