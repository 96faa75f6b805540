package dev.kleene.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hands out names that are not yet in use. */
final class FreshNames {
  private final Set<String> taken;
  private final Map<String, Integer> counters = new HashMap<>();

  FreshNames(Stream<String> taken) {
    this.taken = taken.collect(Collectors.toCollection(HashSet::new));
  }

  /** The name itself if it is free, or else with a number. */
  String like(String name) {
    return taken.add(name) ? name : numbered(name);
  }

  String numbered(String stem) {
    while (true) {
      String name = stem + counters.merge(stem, 1, Integer::sum);
      if (taken.add(name)) {
        return name;
      }
    }
  }
}
