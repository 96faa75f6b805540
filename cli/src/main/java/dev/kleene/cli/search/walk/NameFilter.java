package dev.kleene.cli.search.walk;

import java.util.ArrayList;
import java.util.List;

/**
 * Globs that include or exclude names. The last one to match decides; if none does, a name is kept
 * unless the first glob is one that includes.
 */
public final class NameFilter {
  private record Rule(Glob glob, boolean includes) {}

  private final List<Rule> rules = new ArrayList<>();

  public void add(String glob, boolean includes) {
    rules.add(new Rule(new Glob(glob, false, false), includes));
  }

  /** A name with slashes, from the command line, is also tried from after each of them. */
  boolean keeps(String name) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      int from = 0;
      do {
        boolean inRunOfSlashes = from > 0 && name.startsWith("/", from);
        if (!inRunOfSlashes && rules.get(i).glob().matches(name.substring(from))) {
          return rules.get(i).includes();
        }
        from = name.indexOf('/', from) + 1;
      } while (from > 0);
    }
    return rules.isEmpty() || !rules.get(0).includes();
  }
}
