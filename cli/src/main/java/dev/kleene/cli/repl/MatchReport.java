package dev.kleene.cli.repl;

import static dev.kleene.automata.SymbolSet.spell;

import dev.kleene.Matcher;
import dev.kleene.Pattern;
import dev.kleene.cli.picture.Lettering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** What the pattern in use makes of one text: a verdict on the whole, and the matches within it. */
record MatchReport(
    String text,
    boolean accepted,
    String reason,
    List<MatchResult> matches,
    Map<Integer, String> groupNames) {

  /** Empty matches are left out: there is nothing of them to show. */
  static MatchReport of(String text, boolean accepted, String reason, @Nullable Pattern pattern) {
    List<MatchResult> matches = new ArrayList<>();
    Map<Integer, String> names = new HashMap<>();
    if (pattern != null) {
      pattern.namedGroups().forEach((name, group) -> names.put(group, name));
      for (Matcher matcher = pattern.matcher(text); matcher.find(); ) {
        if (matcher.end() > matcher.start()) {
          matches.add(matcher.toMatchResult());
        }
      }
    }
    return new MatchReport(text, accepted, reason, matches, names);
  }

  /** A style for each character; an inner group's covers an outer one's. */
  TextStyle[] styles() {
    TextStyle[] styles = TextStyle.blank(text);
    for (MatchResult match : matches) {
      for (int group = 0; group <= match.groupCount(); group++) {
        if (match.start(group) >= 0) {
          Arrays.fill(styles, match.start(group), match.end(group), TextStyle.ofGroup(group));
        }
      }
    }
    return styles;
  }

  /**
   * The verdict and any reason for it, then a line for each of the first matches. No newline ends
   * it.
   */
  String format(int maxMatches, boolean coloured) {
    StringBuilder report = new StringBuilder();
    report.append(heading(coloured));
    boolean paints = coloured && !text.isEmpty() && Lettering.visible(text).equals(text);
    report.append("  ").append(paints ? TextStyle.apply(text, styles()) : spell(text));
    if (!reason.isEmpty()) {
      report.append("\n  ").append(TextStyle.FAINT.on(reason, coloured));
    }
    for (MatchResult match : matches.subList(0, Math.min(maxMatches, matches.size()))) {
      if (match.groupCount() > 0 || match.end() - match.start() < text.length()) {
        describe(match, coloured, report);
      }
    }
    if (matches.size() > maxMatches) {
      report.append("\n  and ").append(matches.size() - maxMatches).append(" more");
    }
    return report.toString();
  }

  private String heading(boolean coloured) {
    if (accepted || matches.isEmpty()) {
      return accepted
          ? TextStyle.YES.on("accepted", coloured)
          : TextStyle.NO.on("rejected", coloured);
    }
    String found = matches.size() + (matches.size() == 1 ? " match" : " matches");
    return TextStyle.PARTLY.on("rejected as a whole, " + found + " inside", coloured);
  }

  private void describe(MatchResult match, boolean coloured, StringBuilder report) {
    report.append(TextStyle.FAINT.on("\n  match " + match.start() + "-" + match.end(), coloured));
    for (int group = 0; group <= match.groupCount(); group++) {
      if (match.start(group) >= 0) {
        String name = group == 0 ? "" : groupNames.getOrDefault(group, "" + group) + ": ";
        report.append("  ").append(TextStyle.FAINT.on(name, coloured));
        report.append(TextStyle.ofGroup(group).on(spell(match.group(group)), coloured));
      }
    }
  }
}
