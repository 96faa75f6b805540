package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Unicode's general categories. */
public final class Categories {
  /** Each category's name, at twice the number that {@link Character#getType} gives it. */
  private static final String NAMES =
      "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

  private static final Map<String, CodePointSet> SETS = new ConcurrentHashMap<>();

  private Categories() {}

  /** The union of categories ({@code Lu}) and families ({@code L}), parted by spaces. */
  public static CodePointSet of(String names) {
    CodePointSet set = SETS.get(names);
    if (set == null) {
      int types = types(names);
      set =
          new PropertyScan() {
            @Override
            protected boolean test(int codePoint) {
              return (types >> Character.getType(codePoint) & 1) != 0;
            }
          }.set();
      SETS.put(names, set);
    }
    return set;
  }

  /** The one category or family of this name, if there is one. */
  static @Nullable CodePointSet named(String name) {
    boolean known = !name.isEmpty() && name.length() <= 2 && Ascii.UPPER.contains(name.charAt(0));
    return known && name.indexOf(' ') < 0 && (SETS.containsKey(name) || types(name) != 0)
        ? of(name)
        : null;
  }

  private static int types(String names) {
    int types = 0;
    for (String name : names.split(" ", -1)) {
      for (int type = 0; 2 * type < NAMES.length(); type++) {
        if (NAMES.startsWith(name, 2 * type)) {
          types |= 1 << type;
        }
      }
    }
    return types;
  }
}
