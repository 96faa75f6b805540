package dev.kleene.grammar;

import dev.kleene.internal.format.Warnings;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells a long name such as {@code NP} from the left side of a rule that is not context-free. */
final class HeadCheck {
  /** The bare names that stood between spaces in a longer body, so clearly as one variable. */
  final Set<String> standingApart = new HashSet<>();

  /** The bare names that were read in any body, and those that were the whole of one. */
  final Set<String> used = new HashSet<>();

  final Set<String> wholeBodies = new HashSet<>();

  /** Refuses heads such as {@code aB} and {@code CB} that are made of other variables. */
  void check(Map<String, LineScanner> heads, String start, Warnings warnings) {
    List<Map.Entry<String, LineScanner>> inOrder =
        heads.entrySet().stream()
            .sorted(Comparator.comparingInt(e -> e.getValue().number))
            .toList();
    boolean amongLetters = heads.keySet().stream().anyMatch(head -> head.length() == 1);
    for (Map.Entry<String, LineScanner> entry : inOrder) {
      String head = entry.getKey();
      List<String> capitals =
          head.chars().filter(GrammarText::isCapital).mapToObj(Character::toString).toList();
      if (head.length() < 2
          || !head.chars().allMatch(Character::isLetter)
          || capitals.isEmpty()
          || standingApart.contains(head)) {
        continue;
      }
      boolean isDoubtful = amongLetters && !head.equals(start) && !isWord(head);
      String remedy = "if " + head + " is one, write <" + head + ">";
      if (capitals.stream()
          .allMatch(c -> heads.containsKey(c) || (isDoubtful && used.contains(c)))) {
        throw entry
            .getValue()
            .fault(
                ("the rule for " + head + " is not context-free: a context-free rule has just one")
                    + (" variable before its arrow; " + remedy));
      }
      if (isDoubtful && !wholeBodies.contains(head)) {
        warnings.add(
            entry.getValue().number,
            head
                + " is read as one variable, since a rule for several symbols is not context-free; "
                + remedy);
      }
    }
  }

  /** Whether a name reads as {@code Expr} and {@code addOp} do, and {@code aAb} does not. */
  private static boolean isWord(String name) {
    return name.length() > 4
        || (name.length() > 2 && name.chars().skip(1).allMatch(Character::isLowerCase));
  }
}
