package dev.kleene.cli.search.walk;

import dev.kleene.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shell wildcard pattern, translated to a regular expression so that it too cannot hang. */
final class Glob {
  private static final String NOTHING = "[^\\s\\S]";
  private static final List<String> CLASSES =
      List.of(
          "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space",
          "Upper", "XDigit");

  private final String glob;
  private final boolean git;
  private final boolean ignoresCase;

  /** The plain text that every match starts and ends with, which settles most names at once. */
  private final String prefix;

  private final String suffix;
  private final boolean isPlain;
  private final @Nullable Pattern pattern;

  /**
   * @param git whether to read it as git does: only {@code **} crosses a slash, and a malformed
   *     pattern matches nothing
   * @param ignoresCase whether the letters of ASCII match in either case
   */
  Glob(String glob, boolean git, boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
    this.glob = glob;
    this.git = git;
    int start = 0;
    while (start < glob.length() && !isSpecial(glob.charAt(start))) {
      start++;
    }
    int end = glob.length();
    while (end > start && !isSpecial(glob.charAt(end - 1)) && glob.charAt(end - 1) != '/') {
      end--;
    }
    prefix = folded(glob.substring(0, start));
    suffix = folded(glob.substring(end));
    isPlain = start == glob.length();
    boolean isOneStar = end == start + 1 && glob.charAt(start) == '*';
    int flags =
        Pattern.DOTALL
            | (ignoresCase ? Pattern.CASE_INSENSITIVE : 0)
            | (git ? 0 : Pattern.UNICODE_CHARACTER_CLASS);
    pattern = isPlain || isOneStar ? null : Pattern.compile(translate(), flags);
  }

  private static boolean isSpecial(char c) {
    return "*?[]\\".indexOf(c) >= 0;
  }

  /** A glob that matches just this text. */
  static String escape(String text) {
    StringBuilder glob = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      glob.append(isSpecial(text.charAt(at)) ? "\\" : "").append(text.charAt(at));
    }
    return glob.toString();
  }

  private String folded(String text) {
    if (!ignoresCase) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      chars[at] = chars[at] < 0x80 ? Character.toLowerCase(chars[at]) : chars[at];
    }
    return new String(chars);
  }

  boolean matches(String given) {
    String name = folded(given);
    int between = name.length() - prefix.length() - suffix.length();
    if (between < 0 || !name.startsWith(prefix) || !name.endsWith(suffix)) {
      return false;
    }
    if (pattern != null) {
      return pattern.matcher(name).matches();
    }
    return isPlain ? between == 0 : !git || name.indexOf('/', prefix.length()) < 0;
  }

  private String translate() {
    StringBuilder regex = new StringBuilder();
    int at = 0;
    while (at < glob.length()) {
      at =
          switch (glob.charAt(at)) {
            case '*' -> stars(at, regex);
            case '[' -> bracket(at, regex);
            case '?' -> {
              regex.append(git ? "[^/]" : ".");
              yield at + 1;
            }
            default -> {
              if (at + 1 == glob.length() && glob.charAt(at) == '\\') {
                regex.append(git ? NOTHING : "\\\\");
                yield at + 1;
              }
              regex.append(quote(symbolAt(at)));
              yield afterSymbol(at);
            }
          };
    }
    return regex.toString();
  }

  private int stars(int start, StringBuilder regex) {
    int end = start;
    while (end < glob.length() && glob.charAt(end) == '*') {
      end++;
    }
    boolean opensName = end - start > 1 && (start == 0 || glob.charAt(start - 1) == '/');
    if (git && opensName && glob.startsWith("/", end)) {
      regex.append("(?:.*/)?");
      return end + 1;
    }
    regex.append(!git || (opensName && end == glob.length()) ? ".*" : "[^/]*");
    return end;
  }

  private int bracket(int start, StringBuilder regex) {
    boolean negated = glob.startsWith("!", start + 1) || glob.startsWith("^", start + 1);
    int first = start + (negated ? 2 : 1);
    StringBuilder members = new StringBuilder(NOTHING);
    int at = first;
    while (at < glob.length() && (at == first || glob.charAt(at) != ']')) {
      String named = classAt(at);
      if (named != null) {
        members.append("\\p{").append(named).append('}');
        at += named.length() + 4;
        continue;
      }
      int low = symbolAt(at);
      at = afterSymbol(at);
      if (glob.startsWith("-", at) && at + 1 < glob.length() && glob.charAt(at + 1) != ']') {
        int high = symbolAt(at + 1);
        at = afterSymbol(at + 1);
        members.append(low <= high ? quote(low) + "-" + quote(high) : git ? quote(low) : "");
      } else {
        members.append(quote(low));
      }
    }
    if (at >= glob.length()) {
      regex.append(git ? NOTHING : "\\[");
      return start + 1;
    }
    regex.append(negated ? "[[^" : "[[").append(members).append(git ? "]&&[^/]]" : "]]");
    return at + 1;
  }

  private @Nullable String classAt(int at) {
    for (String name : CLASSES) {
      if (glob.regionMatches(true, at, "[:" + name + ":]", 0, name.length() + 4)) {
        return name;
      }
    }
    return null;
  }

  private int symbolAt(int at) {
    return glob.codePointAt(afterEscape(at));
  }

  private int afterSymbol(int at) {
    return afterEscape(at) + Character.charCount(symbolAt(at));
  }

  private int afterEscape(int at) {
    return glob.charAt(at) == '\\' && at + 1 < glob.length() ? at + 1 : at;
  }

  private static String quote(int codePoint) {
    return "\\x{" + Integer.toHexString(codePoint) + "}";
  }
}
