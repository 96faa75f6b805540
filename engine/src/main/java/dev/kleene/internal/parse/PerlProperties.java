package dev.kleene.internal.parse;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.Categories;
import dev.kleene.internal.unicode.JavaProperties;
import dev.kleene.internal.unicode.Property;
import dev.kleene.internal.unicode.ScriptExtensions;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names in Perl's {@code \p{...}} and {@code [:name:]}. Java's names keep their meaning. */
final class PerlProperties {
  private PerlProperties() {}

  /** Reads the set after {@code \p} or {@code \P}. */
  static CodePointSet read(JavaReader in, int letter) {
    int start = in.at - 2;
    boolean braced = in.take('{');
    boolean negated = (letter == 'P') != (braced && in.take('^'));
    int nameStart = in.at;
    for (int token = in.next(); braced && token != '}'; token = in.next()) {
      if (token == JavaReader.END) {
        throw in.error("Unclosed property: add }", start);
      }
    }
    String name = in.text(nameStart, braced ? in.at - 1 : in.at);
    // PCRE2 lets no category ignore case.
    boolean anyCase = in.has(Flags.CASE_INSENSITIVE) && name.length() > 2;
    CodePointSet set = JavaProperties.named(name, anyCase, in.has(Flags.UNICODE_CLASSES));
    set = set != null ? set : named(loosely(name));
    if (set == null) {
      throw in.error(
          "Unknown property {"
              + name
              + "}: write a category as \\p{Lu}, a script as \\p{Greek} or a block as"
              + " \\p{InArrows}",
          start);
    }
    return negated ? in.paid(set).complement() : in.paid(set);
  }

  private static String loosely(String name) {
    return name.replace(" ", "").replace("_", "").replace("-", "").toUpperCase(Locale.ROOT);
  }

  private static @Nullable CodePointSet named(String name) {
    int colon = Math.max(name.indexOf(':'), name.indexOf('='));
    if (colon >= 0) {
      return switch (name.substring(0, colon)) {
        case "SC", "SCRIPT" -> script(name.substring(colon + 1), false);
        case "SCX", "SCRIPTEXTENSIONS" -> script(name.substring(colon + 1), true);
        default -> null;
      };
    }
    CodePointSet set =
        switch (name) {
          case "ANY" -> CodePointSet.ALL;
          case "ASCII" -> Ascii.ALL;
          case "AHEX", "ASCIIHEXDIGIT" -> Ascii.HEX_DIGIT;
          case "L&", "LC" -> Categories.of("Lu Ll Lt");
          case "CASED" -> Property.CASED.set();
          case "XAN" -> Categories.of("L N");
          case "XSP", "XPS" -> unicodeShorthand('s');
          case "XWD" -> unicodeShorthand('w');
          case "XUC" ->
              CodePointSet.range(0xA0, Character.MAX_CODE_POINT).union(CodePointSet.anyOf("$@`"));
          case "WSPACE" -> java("IsWhiteSpace");
          case "EMOJIPRESENTATION", "EMOJIMODIFIER", "EMOJICOMPONENT" ->
              java("IsEmoji_" + name.substring("EMOJI".length()));
          case "EXTENDEDPICTOGRAPHIC", "EXTPICT" -> java("IsExtended_Pictographic");
          default -> script(name, true);
        };
    if (set != null || name.isEmpty()) {
      return set;
    }
    boolean isCategory = name.length() <= 2;
    return java(
        isCategory ? name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT) : "Is" + name);
  }

  private static @Nullable CodePointSet java(String name) {
    return JavaProperties.named(name, false, false);
  }

  private static @Nullable CodePointSet script(String name, boolean withExtensions) {
    for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
      if (script.name().replace("_", "").equals(name)) {
        return script(script, withExtensions);
      }
    }
    try {
      return script(Character.UnicodeScript.forName(name), withExtensions);
    } catch (IllegalArgumentException noSuchAlias) {
      return null;
    }
  }

  private static @Nullable CodePointSet script(
      Character.UnicodeScript script, boolean withExtensions) {
    CodePointSet set = java("sc=" + script.name());
    return set != null && withExtensions ? set.union(ScriptExtensions.of(script)) : set;
  }

  /** {@code \d}, {@code \s} or {@code \w} under {@code (*UCP)}. */
  static CodePointSet unicodeShorthand(int letter) {
    return switch (letter) {
      case 'd' -> Categories.of("Nd");
      case 's' -> JavaEscapes.shorthand('h', 0).set().union(JavaEscapes.VERTICAL_SPACE);
      default -> Categories.of("L N").union(CodePointSet.of('_'));
    };
  }

  /** The class that {@code [:name:]} stands for, if any. */
  static @Nullable CodePointSet posix(String name, int flags) {
    if (name.equals("word")) {
      return PerlAtoms.shorthand('w', flags);
    }
    for (String known :
        "ASCII Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit"
            .split(" ", -1)) {
      if (known.toLowerCase(Locale.ROOT).equals(name)) {
        CodePointSet unicode =
            (flags & PerlFlags.UNICODE_PROPERTIES) != 0 ? unicodePosix(name) : null;
        return unicode != null
            ? unicode
            : JavaProperties.named(
                known, (flags & Flags.CASE_INSENSITIVE) != 0, (flags & Flags.UNICODE_CLASSES) != 0);
      }
    }
    return null;
  }

  private static @Nullable CodePointSet unicodePosix(String name) {
    return switch (name) {
      case "alnum" -> Categories.of("L N");
      case "alpha" -> Categories.of("L");
      case "blank" -> JavaEscapes.shorthand('h', 0).set();
      case "cntrl" -> Categories.of("Cc");
      case "digit", "space" -> unicodeShorthand(name.charAt(0));
      case "graph" -> Categories.of("L M N P S Cf");
      case "lower" -> Categories.of("Ll");
      case "print" -> Categories.of("L M N P S Cf Zs");
      case "punct" -> Categories.of("P").union(CodePointSet.anyOf("$+<=>^`|~"));
      case "upper" -> Categories.of("Lu");
      default -> null;
    };
  }
}
