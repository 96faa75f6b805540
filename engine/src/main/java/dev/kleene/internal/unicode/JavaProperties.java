package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The names that Java's {@code \p{...}} accepts. Each look-up gives null for an unknown name. */
public final class JavaProperties {
  /** Keyed by script, by block, or by the upper-case name of a binary property. */
  private static final Map<Object, CodePointSet> SETS = new ConcurrentHashMap<>();

  private JavaProperties() {}

  /** Whatever may stand between the braces. */
  public static @Nullable CodePointSet named(String name, boolean anyCase, boolean unicodeClasses) {
    int equals = name.indexOf('=');
    if (equals >= 0) {
      String value = name.substring(equals + 1);
      return switch (name.substring(0, equals).toLowerCase(Locale.ROOT)) {
        case "sc", "script" -> script(value);
        case "blk", "block" -> block(value);
        case "gc", "general_category" -> plain(value, anyCase);
        default -> null;
      };
    }
    if (name.startsWith("In")) {
      return block(name.substring(2));
    }
    if (name.startsWith("Is")) {
      String rest = name.substring(2);
      CodePointSet set = binary(rest.toUpperCase(Locale.ROOT), anyCase);
      set = set != null ? set : plain(rest, anyCase);
      return set != null ? set : script(rest);
    }
    CodePointSet set = unicodeClasses ? posix(name.toUpperCase(Locale.ROOT), anyCase) : null;
    return set != null ? set : plain(name, anyCase);
  }

  /** Whether this is what a name gives as a class of ASCII or Latin-1, rather than of Unicode. */
  public static boolean isAsciiClass(String name, CodePointSet set) {
    if (set.isDeferred()) {
      return false;
    }
    int start = name.startsWith("Is") ? 2 : name.indexOf('=') + 1;
    return set.equals(ascii(name.substring(start), false))
        || set.equals(ascii(name.substring(start), true));
  }

  private static @Nullable CodePointSet plain(String name, boolean anyCase) {
    CodePointSet ascii = ascii(name, anyCase);
    if (ascii != null) {
      return ascii;
    }
    return switch (name) {
      case "all" -> CodePointSet.ALL;
      case "Lu", "Ll", "Lt" -> Categories.of(anyCase ? "Lu Ll Lt" : name);
      case "LC" -> Categories.of("Lu Ll Lt");
      case "LD", "javaLetterOrDigit" -> Categories.of("L Nd");
      case "javaLowerCase" -> binary("LOWERCASE", anyCase);
      case "javaUpperCase" -> binary("UPPERCASE", anyCase);
      case "javaTitleCase" -> binary("TITLECASE", anyCase);
      case "javaAlphabetic" -> Property.ALPHABETIC.set();
      case "javaIdeographic" -> Property.IDEOGRAPHIC.set();
      case "javaDigit" -> Categories.of("Nd");
      case "javaDefined" -> binary("ASSIGNED", false);
      case "javaLetter" -> Categories.of("L");
      case "javaJavaIdentifierStart" -> Property.JAVA_IDENTIFIER_START.set();
      case "javaJavaIdentifierPart" -> Property.JAVA_IDENTIFIER_PART.set();
      case "javaUnicodeIdentifierStart" -> Property.UNICODE_IDENTIFIER_START.set();
      case "javaUnicodeIdentifierPart" -> Property.UNICODE_IDENTIFIER_PART.set();
      case "javaIdentifierIgnorable" -> Property.IDENTIFIER_IGNORABLE.set();
      case "javaSpaceChar" -> Categories.of("Z");
      case "javaWhitespace" -> Property.JAVA_WHITESPACE.set();
      case "javaISOControl" -> Categories.of("Cc");
      case "javaMirrored" -> Property.MIRRORED.set();
      default -> Categories.named(name);
    };
  }

  private static @Nullable CodePointSet ascii(String name, boolean anyCase) {
    return switch (name) {
      case "L1" -> CodePointSet.range(0, 0xFF);
      case "ASCII" -> Ascii.ALL;
      case "Alnum" -> Ascii.ALPHANUMERIC;
      case "Alpha" -> Ascii.LETTER;
      case "Blank" -> CodePointSet.anyOf(" \t");
      case "Cntrl" -> Ascii.ALL.minus(CodePointSet.range(' ', '~'));
      case "Digit" -> Ascii.DIGIT;
      case "Graph" -> CodePointSet.range('!', '~');
      case "Lower" -> anyCase ? Ascii.LETTER : Ascii.LOWER;
      case "Print" -> CodePointSet.range(' ', '~');
      case "Punct" -> CodePointSet.range('!', '~').minus(Ascii.ALPHANUMERIC);
      case "Space" -> Ascii.SPACE;
      case "Upper" -> anyCase ? Ascii.LETTER : Ascii.UPPER;
      case "XDigit" -> Ascii.HEX_DIGIT;
      default -> null;
    };
  }

  /** The Unicode meanings of the POSIX names. */
  private static @Nullable CodePointSet posix(String name, boolean anyCase) {
    return switch (name) {
      case "ALNUM", "ALPHA", "BLANK", "CNTRL", "DIGIT", "GRAPH" -> binary(name, anyCase);
      case "LOWER", "PRINT", "PUNCT", "SPACE", "UPPER", "XDIGIT" -> binary(name, anyCase);
      default -> null;
    };
  }

  private static @Nullable CodePointSet binary(String name, boolean anyCase) {
    return switch (name) {
      case "LOWER", "LOWERCASE" -> (anyCase ? Property.CASED : Property.LOWERCASE).set();
      case "UPPER", "UPPERCASE" -> (anyCase ? Property.CASED : Property.UPPERCASE).set();
      case "TITLECASE" -> anyCase ? Property.CASED.set() : Categories.of("Lt");
      default -> {
        CodePointSet known = SETS.get(name);
        yield known != null ? known : remember(name, caseless(name));
      }
    };
  }

  private static @Nullable CodePointSet caseless(String name) {
    return switch (name) {
      case "ALNUM" -> Property.ALPHANUMERIC.set();
      case "ALPHA", "ALPHABETIC" -> Property.ALPHABETIC.set();
      case "ASSIGNED" -> Categories.of("Cn").complement();
      case "BLANK" -> Categories.of("Zs").union(CodePointSet.of('\t'));
      case "CNTRL", "CONTROL" -> Categories.of("Cc");
      case "DIGIT" -> Categories.of("Nd");
      case "EMOJI" -> Emoji.testedBy("isEmoji");
      case "EMOJI_COMPONENT" -> Emoji.testedBy("isEmojiComponent");
      case "EMOJI_MODIFIER" -> Emoji.testedBy("isEmojiModifier");
      case "EMOJI_MODIFIER_BASE" -> Emoji.testedBy("isEmojiModifierBase");
      case "EMOJI_PRESENTATION" -> Emoji.testedBy("isEmojiPresentation");
      case "EXTENDED_PICTOGRAPHIC" -> Emoji.testedBy("isExtendedPictographic");
      case "GRAPH" -> Categories.of("L M N P S Cf Co");
      case "IDEOGRAPHIC" -> Property.IDEOGRAPHIC.set();
      case "JOINCONTROL", "JOIN_CONTROL" -> CodePointSet.range(0x200C, 0x200D);
      case "LETTER" -> Categories.of("L");
      case "NONCHARACTERCODEPOINT", "NONCHARACTER_CODE_POINT" -> noncharacters();
      case "PRINT" -> Categories.of("L M N P S Cf Co Zs");
      case "PUNCT", "PUNCTUATION" -> Categories.of("P");
      case "SPACE", "WHITESPACE", "WHITE_SPACE" -> Categories.of("Z").union(Ranges.of("9-D 85"));
      case "WORD" -> Property.WORD.set();
      case "XDIGIT", "HEXDIGIT", "HEX_DIGIT" ->
          Categories.of("Nd").union(Ranges.of("41-46 61-66 FF21-FF26 FF41-FF46"));
      default -> null;
    };
  }

  private static CodePointSet noncharacters() {
    CodePointSet.Builder members = new CodePointSet.Builder().add(0xFDD0, 0xFDEF);
    for (int last = 0xFFFF; last <= Character.MAX_CODE_POINT; last += 0x10000) {
      members.add(last - 1, last);
    }
    return members.build();
  }

  private static @Nullable CodePointSet script(String name) {
    Character.UnicodeScript script;
    try {
      script = Character.UnicodeScript.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
    CodePointSet known = SETS.get(script);
    if (known != null) {
      return known;
    }
    PropertyScan scan =
        new PropertyScan() {
          @Override
          protected boolean test(int codePoint) {
            return Character.UnicodeScript.of(codePoint) == script;
          }
        };
    return remember(script, scan.set());
  }

  private static @Nullable CodePointSet block(String name) {
    Character.UnicodeBlock block;
    try {
      block = Character.UnicodeBlock.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
    CodePointSet known = SETS.get(block);
    if (known != null) {
      return known;
    }
    CodePointSet.Definition members =
        new CodePointSet.Definition() {
          @Override
          protected boolean test(int codePoint) {
            return block.equals(Character.UnicodeBlock.of(codePoint));
          }

          /** Blocks begin at multiples of 16. */
          @Override
          protected CodePointSet enumerate() {
            CodePointSet.Builder columns = new CodePointSet.Builder();
            for (int column = 0; column <= Character.MAX_CODE_POINT; column += 16) {
              if (test(column)) {
                columns.add(column, column + 15);
              }
            }
            return columns.build();
          }
        };
    return remember(block, CodePointSet.deferred(members));
  }

  private static @Nullable CodePointSet remember(Object key, @Nullable CodePointSet set) {
    if (set != null) {
      SETS.put(key, set);
    }
    return set;
  }
}
