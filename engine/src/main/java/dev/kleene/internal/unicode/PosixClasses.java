package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The classes of a bracket expression, as a UTF-8 locale of the GNU C library defines them. */
public final class PosixClasses {
  /** The spaces at which a line may break. */
  private static final String SPACES = "20 1680 2000-2006 2008-200A 205F 3000";

  public static final CodePointSet SPACE = Ranges.of(SPACES + " 9-D 2028-2029");

  private static final Map<String, CodePointSet> SETS = new ConcurrentHashMap<>();

  private PosixClasses() {}

  /** The class that {@code [:name:]} stands for, if any. */
  public static @Nullable CodePointSet named(String name) {
    CodePointSet set = SETS.get(name);
    if (set == null) {
      set = compute(name);
      if (set != null) {
        SETS.put(name, set);
      }
    }
    return set;
  }

  private static @Nullable CodePointSet compute(String name) {
    return switch (name) {
      case "alnum" -> Property.ALPHANUMERIC.set();
      case "alpha" -> Property.ALPHANUMERIC.set().minus(Ascii.DIGIT);
      case "blank" -> Ranges.of(SPACES + " 9");
      case "cntrl" -> Ranges.of("0-1F 7F-9F 2028-2029");
      case "digit" -> Ascii.DIGIT;
      case "graph" -> printable().minus(SPACE);
      case "lower" -> Property.LOWERCASE.set().union(Ranges.of("1C5 1C8 1CB 1F2"));
      case "print" -> printable();
      case "punct" -> printable().minus(SPACE).minus(Property.ALPHANUMERIC.set());
      case "space" -> SPACE;
      case "upper" -> Property.UPPERCASE.set().union(Categories.of("Lt"));
      case "xdigit" -> Ascii.HEX_DIGIT;
      default -> null;
    };
  }

  private static CodePointSet printable() {
    return Categories.of("L M N P S Cf Co Zs");
  }
}
