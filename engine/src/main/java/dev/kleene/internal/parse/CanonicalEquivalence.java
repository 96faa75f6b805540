package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.CaseFolding;
import dev.kleene.internal.unicode.GraphemeClasses;
import dev.kleene.internal.unicode.Spellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Spells out what one pattern's text and classes match under the flag {@code CANON_EQ}. */
final class CanonicalEquivalence {
  private static final int MAX_CLUSTER = 32;
  private static final int MAX_SPELLINGS = 1_000;

  /** What a character of a spelling costs, against a range of a class. */
  private static final int COST = 10;

  /** The most code points that compose into one. */
  private static final int LONGEST_SPELLING = 4;

  private final JavaReader in;
  private final Map<CodePointSet, Node> classes = new HashMap<>();

  CanonicalEquivalence(JavaReader in) {
    this.in = in;
  }

  /** Whether the cluster at the cursor has marks or other spellings. */
  static boolean startsCompound(JavaReader in) {
    if (in.tokenAt(in.at) < 0x80 && in.tokenAt(in.at + 1) < 0x80) {
      return false;
    }
    return Spellings.isCompound(cluster(in, clusterEnd(in)));
  }

  /** Puts the cluster at the cursor, within a class, into composed form. */
  static void compose(JavaReader in) {
    if (in.peek() != '\\' && startsCompound(in)) {
      int end = clusterEnd(in);
      String composed = Spellings.composed(cluster(in, end));
      boolean fits = composed.codePointCount(0, composed.length()) <= end - in.at;
      if (fits && composed.codePointAt(0) != JavaReader.character(in.peek())) {
        in.replace(end, composed);
      }
    }
  }

  private static int clusterEnd(JavaReader in) {
    int end = in.at + 1;
    while (in.tokenAt(end) >= 0x80
        && GraphemeClasses.followers(JavaReader.character(in.tokenAt(end - 1)))
            .contains(in.tokenAt(end))) {
      if (++end - in.at > MAX_CLUSTER) {
        throw tooManyMarks(in);
      }
    }
    return end;
  }

  private static String cluster(JavaReader in, int end) {
    return Character.toString(JavaReader.character(in.tokenAt(in.at))) + in.text(in.at + 1, end);
  }

  private static RuntimeException tooManyMarks(JavaReader in) {
    return in.error(
        "Too many combining marks for CANON_EQ: normalise the pattern and the text instead", in.at);
  }

  /** Reads the cluster at the cursor as the choice of its spellings. */
  Node spellings(CaseFolding folding) {
    int end = clusterEnd(in);
    List<String> spellings = Spellings.of(cluster(in, end), MAX_SPELLINGS);
    if (spellings.size() > MAX_SPELLINGS) {
      throw tooManyMarks(in);
    }
    in.at = end;
    Operands choices = new Operands();
    for (String spelling : spellings) {
      in.pay(COST * spelling.length());
      int base = choices.size();
      for (int i = 0, c; i < spelling.length(); i += Character.charCount(c)) {
        c = spelling.codePointAt(i);
        in.wide |=
            spelling.length() == 1 ? JavaParser.isWideAlone(c, folding) : JavaReader.isWide(c);
        choices.pushCharacter(c, folding);
      }
      choices.join(base);
    }
    return choices.popUnion(0);
  }

  /** A start of a cluster that composes into a member, longest first, or a member by itself. */
  Node memberOf(CodePointSet set) {
    Node node = classes.get(set);
    if (node == null) {
      List<String> spellings = new ArrayList<>();
      for (int range = 0; range < set.rangeCount(); range++) {
        for (List<String> ofOne :
            Spellings.ofComposites().subMap(set.first(range), set.last(range) + 1).values()) {
          spellings.addAll(ofOne);
        }
      }
      in.pay(COST * (spellings.size() + 100));
      List<Node> choices = new ArrayList<>();
      for (int length = LONGEST_SPELLING; length > 1; length--) {
        addGrouped(spellings, length, choices);
      }
      choices.add(Graphemes.alone(set));
      node = Node.union(choices);
      classes.put(set, node);
    }
    return node;
  }

  /** Adds the spellings of one length, merging those that differ in just one place. */
  private static void addGrouped(List<String> spellings, int length, List<Node> choices) {
    List<List<CodePointSet>> rows = new ArrayList<>();
    for (String spelling : spellings) {
      if (spelling.codePointCount(0, spelling.length()) == length) {
        List<CodePointSet> row = new ArrayList<>();
        for (int i = 0; i < spelling.length(); i = spelling.offsetByCodePoints(i, 1)) {
          row.add(CodePointSet.of(spelling.codePointAt(i)));
        }
        rows.add(row);
      }
    }
    for (int place = length - 1; place >= 0; place--) {
      rows = merged(rows, place);
    }
    for (List<CodePointSet> row : rows) {
      List<Node> parts = new ArrayList<>();
      for (CodePointSet set : row) {
        parts.add(new Node.Chars(set));
      }
      choices.add(new Node.Concat(parts));
    }
  }

  private static List<List<CodePointSet>> merged(List<List<CodePointSet>> rows, int place) {
    Map<List<CodePointSet>, CodePointSet> byRest = new LinkedHashMap<>();
    for (List<CodePointSet> row : rows) {
      CodePointSet set = row.remove(place);
      byRest.put(row, set.union(byRest.getOrDefault(row, CodePointSet.EMPTY)));
    }
    List<List<CodePointSet>> merged = new ArrayList<>();
    for (Map.Entry<List<CodePointSet>, CodePointSet> entry : byRest.entrySet()) {
      List<CodePointSet> row = new ArrayList<>(entry.getKey());
      row.add(place, entry.getValue());
      merged.add(row);
    }
    return merged;
  }
}
