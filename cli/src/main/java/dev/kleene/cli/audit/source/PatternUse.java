package dev.kleene.cli.audit.source;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place where a pattern is given.
 *
 * @param file empty for a pattern on the command line
 * @param api what takes it, such as {@code String.split}; empty outside Java sources
 * @param regex null if it or its flags are not constant
 * @param calls what it is known to be used for; empty if that cannot be told
 */
public record PatternUse(
    String file, int line, String api, @Nullable String regex, int flags, Set<Call> calls) {

  /** Whether it would still run on the JDK after {@code Pattern} is imported from Kleene. */
  public boolean staysOnJdk() {
    return api.startsWith("String.") || api.startsWith("@");
  }

  public String place() {
    return file.isEmpty() ? "" : file + ":" + line;
  }
}
