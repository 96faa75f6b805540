package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;

/** The classes that decide where a grapheme cluster ends (UAX #29), as the running JDK has them. */
public final class GraphemeClasses {
  private static final CodePointSet UNASSIGNED = Categories.of("Cn");
  private static final CodePointSet EXTEND =
      Categories.of("Mn Me").union(Ranges.of("200C-200D FF9E-FF9F 1F3FB-1F3FF E0020-E007F"));

  public static final CodePointSet PICTOGRAPH = Emoji.pictographic();
  public static final CodePointSet REGIONAL_INDICATOR = Ranges.of("1F1E6-1F1FF");

  /** What joins the character after it. */
  public static final CodePointSet PREPEND =
      assigned(
          "600-605 6DD 70F 890-891 8E2 D4E 110BD 110CD 111C2-111C3 113D1 1193F 11941 11A3A"
              + " 11A84-11A89 11D46 11F02");

  /** What joins the character before it: Extend, ZWJ and SpacingMark. */
  public static final CodePointSet APPEND =
      Categories.of("Mc")
          .minus(
              Ranges.of(
                  "102B-102C 1038 1062-1064 1067-106D 1083 1087-108C 108F 109A-109C 1A61"
                      + " 1A63-1A64 AA7B AA7D"))
          .union(Ranges.of("E33 EB3"))
          .union(EXTEND);

  /** What joins nothing, CRLF aside. The JDK counts unassigned code points, all but U+0378. */
  public static final CodePointSet CONTROL =
      Categories.of("Cc Cf Cn Cs Zl Zp")
          .minus(PICTOGRAPH.union(PREPEND).union(APPEND).union(CodePointSet.of(0x378)));

  public static final CodePointSet HANGUL_L = Ranges.of("1100-115F A960-A97C");
  public static final CodePointSet HANGUL_V = assigned("1160-11A7 D7B0-D7C6 16D63 16D67-16D6A");
  public static final CodePointSet HANGUL_T = Ranges.of("11A8-11FF D7CB-D7FB");
  public static final CodePointSet HANGUL_LV = openSyllables();
  public static final CodePointSet HANGUL_LVT = Ranges.of("AC00-D7A3").minus(HANGUL_LV);

  /** Indic consonants, which a linker joins. Empty before Unicode 15.1, which added U+2FFC too. */
  public static final CodePointSet CONSONANT =
      UNASSIGNED.contains(0x2FFC)
          ? CodePointSet.EMPTY
          : Ranges.of(
              "915-939 958-95F 978-97F 995-9A8 9AA-9B0 9B2 9B6-9B9 9DC-9DD 9DF 9F0-9F1 A95-AA8"
                  + " AAA-AB0 AB2-AB3 AB5-AB9 AF9 B15-B28 B2A-B30 B32-B33 B35-B39 B5C-B5D B5F B71"
                  + " C15-C28 C2A-C39 C58-C5A D15-D3A");

  public static final CodePointSet LINKER = Ranges.of("94D 9CD ACD B4D C4D D4D");

  /** What may stand beside a linker between two consonants, linkers included. */
  public static final CodePointSet WITHIN_CONJUNCT =
      EXTEND
          .minus(CodePointSet.of(0x200C))
          .union(
              assigned(
                  "9BE 9D7 B3E B57 BBE BD7 CC0 CC2 CC7-CC8 CCA-CCB CD5-CD6 D3E D57 DCF DDF 1715"
                      + " 1734 1B35 1B3B 1B3D 1B43-1B44 1BAA 1BF2-1BF3 302E-302F A953 A9C0 111C0"
                      + " 11235 1133E 1134D 11357 113B8 113C2 113C5 113C7-113C9 113CF 114B0 114BD"
                      + " 115AF 116B6 11930 1193D 11F41 16FF0-16FF1 1D165-1D166 1D16D-1D172"));

  private GraphemeClasses() {}

  /** What joins a character when it follows directly, whatever came before the two. */
  public static CodePointSet followers(int codePoint) {
    if (CONTROL.contains(codePoint)) {
      return codePoint == '\r' ? CodePointSet.of('\n') : CodePointSet.EMPTY;
    }
    return PREPEND.contains(codePoint) ? Followers.OF_PREPEND : Followers.of(codePoint);
  }

  private static CodePointSet assigned(String table) {
    return Ranges.of(table).minus(UNASSIGNED);
  }

  private static CodePointSet openSyllables() {
    CodePointSet.Builder syllables = new CodePointSet.Builder();
    for (int syllable = 0xAC00; syllable <= 0xD7A3; syllable += 28) {
      syllables.add(syllable);
    }
    return syllables.build();
  }

  private static final class Followers {
    static final CodePointSet OF_PREPEND = CONTROL.complement();
    static final CodePointSet OF_L =
        APPEND.union(HANGUL_L).union(HANGUL_V).union(HANGUL_LV).union(HANGUL_LVT);
    static final CodePointSet OF_T = APPEND.union(HANGUL_T);
    static final CodePointSet OF_V = OF_T.union(HANGUL_V);

    static CodePointSet of(int codePoint) {
      if (HANGUL_L.contains(codePoint)) {
        return OF_L;
      }
      if (HANGUL_V.contains(codePoint) || HANGUL_LV.contains(codePoint)) {
        return OF_V;
      }
      return HANGUL_T.contains(codePoint) || HANGUL_LVT.contains(codePoint) ? OF_T : APPEND;
    }
  }
}
