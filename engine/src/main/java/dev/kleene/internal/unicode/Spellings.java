package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The canonically equivalent ways to write a grapheme cluster. */
public final class Spellings {
  private Spellings() {}

  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static String decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  /**
   * The cluster itself, then its decomposition with the marks in any equivalent order and composed
   * to any degree. Stops soon after it has more than {@code limit}.
   */
  public static List<String> of(String cluster, int limit) {
    String decomposed = decomposed(cluster);
    Set<String> spellings = new LinkedHashSet<>(List.of(cluster));
    if (isMarked(decomposed)) {
      spellings.addAll(reachable(decomposed, Map.of(), limit));
    } else {
      spellings.add(decomposed);
      spellings.add(composed(cluster));
    }
    return List.copyOf(spellings);
  }

  /** Whether a cluster has marks or other spellings, and so is matched as one. */
  public static boolean isCompound(String cluster) {
    String decomposed = decomposed(cluster);
    return isMarked(decomposed)
        || !decomposed.equals(cluster)
        || !composed(cluster).equals(cluster);
  }

  private static boolean isMarked(String decomposed) {
    int second = decomposed.offsetByCodePoints(0, 1);
    return second < decomposed.length()
        && Character.getType(decomposed.codePointAt(second)) == Character.NON_SPACING_MARK;
  }

  /** Each character that is the composed form of several, with all such spellings of it. */
  public static NavigableMap<Integer, List<String>> ofComposites() {
    return Composites.SPELLINGS;
  }

  /** What swapping neighbours, composing the first two, and using aliases lead to. */
  private static List<String> reachable(
      String decomposed, Map<String, List<String>> aliases, int limit) {
    List<String> found = new ArrayList<>(List.of(decomposed));
    Set<String> seen = new LinkedHashSet<>(found);
    for (int i = 0; i < found.size() && found.size() <= limit; i++) {
      for (String next : neighbours(found.get(i), aliases)) {
        if (seen.add(next) && decomposed(next).equals(decomposed)) {
          found.add(next);
        }
      }
    }
    return found;
  }

  private static List<String> neighbours(String text, Map<String, List<String>> aliases) {
    List<String> neighbours = new ArrayList<>();
    for (int start = 0, middle; start < text.length(); start = middle) {
      middle = text.offsetByCodePoints(start, 1);
      String head = text.substring(0, start);
      String first = text.substring(start, middle);
      for (String alias : aliases.getOrDefault(first, List.of())) {
        neighbours.add(head + alias + text.substring(middle));
      }
      if (middle < text.length()) {
        int end = text.offsetByCodePoints(middle, 1);
        String second = text.substring(middle, end);
        String tail = text.substring(end);
        neighbours.add(head + (start == 0 ? composed(first + second) : second + first) + tail);
        for (String alias : aliases.getOrDefault(first + second, List.of())) {
          neighbours.add(head + alias + tail);
        }
      }
    }
    return neighbours;
  }

  private static final class Composites {
    static final TreeMap<Integer, List<String>> SPELLINGS = new TreeMap<>();

    static {
      List<String> composites = new ArrayList<>();
      // The characters, such as the Ångström sign, that normalising always replaces.
      Map<String, List<String>> aliases = new HashMap<>();
      CodePointSet candidates =
          Categories.of("L M N P S")
              .intersection(Ranges.of("C0-33FF A000-D7A3 FB00-16FFF 1B000-1FFFF"));
      for (int range = 0; range < candidates.rangeCount(); range++) {
        for (int c = candidates.first(range); c <= candidates.last(range); c++) {
          String text = Character.toString(c);
          String composed = composed(text);
          if (!composed.equals(text)) {
            aliases.putIfAbsent(composed, new ArrayList<>());
            aliases.getOrDefault(composed, List.of()).add(text);
          } else if (!decomposed(text).equals(text)) {
            composites.add(text);
          }
        }
      }
      for (String composite : composites) {
        List<String> spellings = new ArrayList<>();
        for (String spelling : reachable(decomposed(composite), aliases, Integer.MAX_VALUE)) {
          if (spelling.codePointCount(0, spelling.length()) > 1) {
            spellings.add(spelling);
          }
        }
        SPELLINGS.put(composite.codePointAt(0), spellings);
      }
    }
  }
}
