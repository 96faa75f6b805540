package dev.kleene.internal.format;

import dev.kleene.internal.automata.ConstructionBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A line of text and its place in a file, counted from 1. */
public record NumberedLine(int number, String text) {
  /** The lines that are not blank, comments, or the fences of a Markdown code block. */
  public static List<NumberedLine> of(String text) {
    List<NumberedLine> lines = new ArrayList<>();
    int number = 0;
    for (String line : text.replace("\uFEFF", "").lines().toList()) {
      number++;
      int first = Fields.skipSpace(line, 0);
      if (first < line.length() && line.charAt(first) != '#' && !isFence(line.strip())) {
        lines.add(new NumberedLine(number, line));
      }
    }
    return lines;
  }

  private static boolean isFence(String line) {
    return line.startsWith("```") && line.chars().skip(3).allMatch(Character::isLetter);
  }

  public NumberedLine with(String other) {
    return new NumberedLine(number, other);
  }

  public LineFault fault(String reason) {
    return new LineFault(number, reason);
  }

  /** Runs a step of reading this line, so that its faults name the line and it can be stopped. */
  <T> T reading(Supplier<T> step) {
    ConstructionBudget.poll();
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }
}
