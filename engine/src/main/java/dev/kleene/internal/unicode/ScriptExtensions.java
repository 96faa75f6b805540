package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;

/** The Script_Extensions property of the Unicode Character Database 14, which the JDK lacks. */
public final class ScriptExtensions {
  private ScriptExtensions() {}

  /** The characters that are used with a script though they belong to another, or to none. */
  public static CodePointSet of(Character.UnicodeScript script) {
    String table =
        switch (script.name()) {
          case "ADLAM" -> "61F 640";
          case "ARABIC" -> "60C 61B 61F 640 64B-655 670 FD3E-FD3F 102E0-102FB";
          case "BENGALI" ->
              "951-952 964-965 1CD0 1CD2 1CD5-1CD6 1CD8 1CE1 1CEA 1CED 1CF2 1CF5-1CF7 A8F1";
          case "BOPOMOFO" ->
              "3001-3003 3008-3011 3013-301F 302A-302D 3030 3037 30FB FE45-FE46 FF61-FF65";
          case "BUGINESE", "JAVANESE" -> "A9CF";
          case "BUHID", "HANUNOO", "TAGALOG", "TAGBANWA" -> "1735-1736";
          case "CHAKMA" -> "9E6-9EF 1040-1049";
          case "COPTIC" -> "102E0-102FB";
          case "CYPRIOT", "LINEAR_B" -> "10100-10102 10107-10133 10137-1013F";
          case "CYPRO_MINOAN" -> "10100-10101";
          case "CYRILLIC" -> "485-486 1DF8 2E43";
          case "DEVANAGARI" -> "951-952 964-965 1CD0-1CF6 1CF8-1CF9 20F0 A830-A839";
          case "DOGRA", "MAHAJANI" -> "964-96F A830-A839";
          case "DUPLOYAN" -> "1BCA0-1BCA3";
          case "GEORGIAN" -> "10FB";
          case "GLAGOLITIC" -> "484 487 2E43 A66F";
          case "GRANTHA" ->
              "951-952 964-965 BE6-BF3 1CD0 1CD2-1CD3 1CF2-1CF4 1CF8-1CF9 20F0 1133B"
                  + " 11FD0-11FD1 11FD3";
          case "GREEK" -> "342 345 1DC0-1DC1";
          case "GUJARATI", "GURMUKHI" -> "951-952 964-965 A830-A839";
          case "GUNJALA_GONDI", "MASARAM_GONDI", "SINHALA" -> "964-965";
          case "HAN" ->
              "3001-3003 3006 3008-3011 3013-301F 302A-302D 3030 3037 303C-303F 30FB"
                  + " 3190-319F 31C0-31E3 3220-3247 3280-32B0 32C0-32CB 32FF 3358-3370 337B-337F"
                  + " 33E0-33FE A700-A707 FE45-FE46 FF61-FF65 1D360-1D371 1F250-1F251";
          case "HANGUL" -> "3001-3003 3008-3011 3013-301F 3030 3037 30FB FE45-FE46 FF61-FF65";
          case "HANIFI_ROHINGYA" -> "60C 61B 61F 640 6D4";
          case "HIRAGANA", "KATAKANA" ->
              "3001-3003 3008-3011 3013-301F 3030-3035 3037 303C-303D 3099-309C 30A0"
                  + " 30FB-30FC FE45-FE46 FF61-FF65 FF70 FF9E-FF9F";
          case "KAITHI" -> "966-96F A830-A839";
          case "KANNADA" -> "951-952 964-965 1CD0 1CD2 1CDA 1CF2 1CF4 A830-A835";
          case "KAYAH_LI", "MYANMAR" -> "A92E";
          case "KHOJKI" -> "AE6-AEF A830-A839";
          case "KHUDAWADI", "TAKRI" -> "964-965 A830-A839";
          case "LATIN" -> "363-36F 485-486 951-952 10FB 202F 20F0 A700-A707 A92E";
          case "LIMBU" -> "965";
          case "LINEAR_A" -> "10107-10133";
          case "MALAYALAM" -> "951-952 964-965 1CDA A830-A832";
          case "MANDAIC", "MANICHAEAN", "PSALTER_PAHLAVI", "SOGDIAN" -> "640";
          case "MODI" -> "A830-A839";
          case "MONGOLIAN" -> "1802-1803 1805 202F";
          case "MULTANI" -> "A66-A6F";
          case "NANDINAGARI" -> "964-965 CE6-CEF 1CE9 1CF2 1CFA A830-A835";
          case "NKO" -> "60C 61B 61F FD3E-FD3F";
          case "OLD_PERMIC" -> "483";
          case "OLD_UYGHUR" -> "640 10AF2";
          case "ORIYA", "TELUGU" -> "951-952 964-965 1CDA 1CF2";
          case "PHAGS_PA" -> "1802-1803 1805";
          case "SHARADA" -> "951 1CD7 1CD9 1CDC-1CDD 1CE0";
          case "SYLOTI_NAGRI" -> "964-965 9E6-9EF";
          case "SYRIAC" -> "60C 61B-61C 61F 640 64B-655 670 1DF8 1DFA";
          case "TAI_LE" -> "1040-1049";
          case "TAMIL" -> "951-952 964-965 1CDA A8F3 11301 11303 1133B-1133C";
          case "THAANA" -> "60C 61B-61C 61F 660-669 FDF2 FDFD";
          case "TIRHUTA" -> "951-952 964-965 1CF2 A830-A839";
          case "YEZIDI" -> "60C 61B 61F 660-669";
          case "YI" -> "3001-3002 3008-3011 3014-301B 30FB FF61-FF65";
          default -> "";
        };
    return table.isEmpty() ? CodePointSet.EMPTY : Ranges.of(table);
  }
}
