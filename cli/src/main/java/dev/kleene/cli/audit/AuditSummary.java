package dev.kleene.cli.audit;

import dev.kleene.cli.audit.source.PatternUse;
import dev.kleene.cli.jdk.AuditVerdict;
import dev.kleene.cli.picture.Lettering;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The totals of an audit, and for sources what a move to Kleene would leave to do. */
final class AuditSummary {
  private AuditSummary() {}

  /** Empty for a single pattern. */
  static String of(AuditResults results) {
    int files = results.files();
    if (files == 0 && results.patterns().size() < 2) {
      return "";
    }
    List<String> counts = new ArrayList<>();
    for (AuditVerdict verdict : AuditVerdict.values()) {
      long count = count(results, pattern -> pattern.verdict() == verdict);
      if (count > 0) {
        counts.add(0, number(count) + " " + verdict.word());
      }
    }
    String totals =
        plural(results.patterns().size(), files == 0 ? "pattern" : "constant pattern")
            + (files == 0 ? "" : " in " + plural(files, "file"))
            + (counts.isEmpty() ? "" : ": " + String.join(", ", counts))
            + ", on Java "
            + Runtime.version().feature()
            + ".\n";
    return files == 0 ? totals : totals + migration(results);
  }

  private static String migration(AuditResults results) {
    List<String> left = new ArrayList<>();
    for (String api : List.of("String.", "@")) {
      Predicate<PatternUse> given = use -> use.api().startsWith(api);
      long all =
          count(results, p -> given.test(p.use()))
              + results.variable().stream().filter(given).count();
      long hurt = count(results, p -> given.test(p.use()) && !p.judgement().evidence().isEmpty());
      if (all > 0) {
        String what = plural(all, api.equals("@") ? "@Pattern annotation" : "String call");
        left.add(what + " still on java.util.regex, " + number(hurt) + " of them shown to hurt");
      }
    }
    List<String> places =
        results.patterns().stream()
            .filter(AuditedPattern::hasBackreference)
            .map(pattern -> "\n    " + Lettering.visible(pattern.use().place()))
            .toList();
    if (!places.isEmpty()) {
      left.add(
          plural(places.size(), "pattern")
              + " with a backreference, for which Kleene needs Options.withBackreferences():"
              + String.join("", places));
    }
    if (!results.variable().isEmpty()) {
      left.add(plural(results.variable().size(), "pattern") + " not constant, and so not judged");
    }
    return left.isEmpty()
        ? ""
        : "Importing Pattern and Matcher from dev.kleene would leave:\n  "
            + String.join("\n  ", left)
            + "\n";
  }

  private static long count(AuditResults results, Predicate<AuditedPattern> test) {
    return results.patterns().stream().filter(test).count();
  }

  private static String plural(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
