package dev.kleene.internal.unicode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.kleene.internal.text.CodePointSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The sets beside the running JDK's own answers. */
class UnicodeTest {
  /** {@code -Dkleene.scale} above 1 tests every code point where one in so many otherwise is. */
  private static final int STRIDE = Integer.getInteger("kleene.scale", 1) > 1 ? 1 : 61;

  /** Every code point that can differ from its neighbours in a property. */
  private static final int[] VARIED =
      IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
          .filter(c -> c < 0x3400 || c % STRIDE == 0 || differs(c, c - 1) || differs(c, c + 1))
          .toArray();

  private static boolean differs(int c, int other) {
    return Character.getType(c) != Character.getType(other);
  }

  private static void assertMembers(
      IntPredicate expected, CodePointSet set, IntStream candidates, String name) {
    List<String> wrong =
        candidates
            .filter(c -> expected.test(c) != set.contains(c))
            .limit(5)
            .mapToObj(Integer::toHexString)
            .toList();
    assertEquals(List.of(), wrong, name);
  }

  private static IntPredicate matches(String regex, int flags, String before, String after) {
    Matcher matcher = Pattern.compile(regex, flags).matcher("");
    return c -> matcher.reset(before + Character.toString(c) + after).matches();
  }

  @ParameterizedTest
  @EnumSource
  void theScanSkipsNothing(Property property) {
    assertMembers(
        property::holds,
        property.set(),
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT),
        property.name());
  }

  static Stream<String> names() {
    return Stream.of(
        """
        Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf
        L M N Z C P S LC LD L1 all ASCII Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space
        Upper XDigit alpha IsL IsLu IsASCII gc=Lu general_category=Alpha javaLowerCase javaUpperCase
        javaTitleCase javaAlphabetic javaIdeographic javaDigit javaDefined javaLetter
        javaLetterOrDigit javaJavaIdentifierStart javaJavaIdentifierPart javaUnicodeIdentifierStart
        javaUnicodeIdentifierPart javaIdentifierIgnorable javaSpaceChar javaWhitespace
        javaISOControl javaMirrored IsAlphabetic IsAssigned IsControl IsEmoji IsEmoji_Presentation
        IsEmoji_Modifier IsEmoji_Modifier_Base IsEmoji_Component IsExtended_Pictographic IsHex_Digit
        IsIdeographic IsJoin_Control IsLetter IsLowercase IsNoncharacter_Code_Point IsTitlecase
        IsPunctuation IsUppercase IsWhite_Space IsWord IsHan IsCommon sc=Zzzz SCRIPT=latin InGreek
        blk=Tags block=LowSurrogates Greek lu Lx l - -- In Is sc= x=L u Letter
        """
            .strip()
            .split("\\s+"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void aPropertyIsTheJdks(String name) {
    String regex = "\\p{" + name + "}";
    CodePointSet checked = null;
    for (int mode = 0; mode < 4; mode++) {
      int flags =
          (mode & 1) * Pattern.CASE_INSENSITIVE | (mode >> 1) * Pattern.UNICODE_CHARACTER_CLASS;
      CodePointSet set = JavaProperties.named(name, (mode & 1) != 0, mode >= 2);
      if (set == null) {
        assertThrows(PatternSyntaxException.class, () -> Pattern.compile(regex, flags), name);
      } else {
        IntStream candidates =
            set.equals(checked) ? IntStream.range(0, 0x400) : IntStream.of(VARIED);
        assertMembers(matches(regex, flags, "", ""), set, candidates, name);
        checked = set;
      }
    }
  }

  @Test
  void eachLetterFoldsAsInTheJdk() {
    int[] cased =
        IntStream.of(members(Property.CASED.set()))
            .filter(c -> c < 0x1D000 || c > 0x1E000)
            .toArray();
    for (int letter : cased) {
      if (letter < 0x250 || letter % STRIDE == 0) {
        IntPredicate jdk = matches("(?iu)=" + Character.toString(letter), 0, "=", "");
        assertMembers(
            jdk,
            CaseFolding.UNICODE.variants(letter),
            IntStream.of(cased),
            Integer.toHexString(letter));
      }
    }
  }

  private static int[] members(CodePointSet set) {
    return IntStream.range(0, set.rangeCount())
        .flatMap(range -> IntStream.rangeClosed(set.first(range), set.last(range)))
        .toArray();
  }

  @Test
  void clustersJoinAsInTheJdk() {
    for (String first : List.of("a", "\r", "\u0600", "\u1100", "가", "각")) {
      assertMembers(
          matches("\\X", 0, first, ""),
          GraphemeClasses.followers(first.charAt(0)),
          IntStream.of(VARIED),
          first);
    }
    assertMembers(
        matches("\\X", 0, "", "a"), GraphemeClasses.PREPEND, IntStream.of(VARIED), "prepend");
    assertMembers(
        matches("\\X", 0, "©\u200D", ""),
        GraphemeClasses.PICTOGRAPH.union(GraphemeClasses.APPEND),
        IntStream.of(VARIED),
        "pictograph");
    assertMembers(
        matches("\\X", 0, "क\u094D", ""),
        GraphemeClasses.CONSONANT.union(GraphemeClasses.APPEND),
        IntStream.of(VARIED),
        "consonant");
  }
}
