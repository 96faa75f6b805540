package dev.kleene.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the LaTeX of a rule, a transition or a cell into the characters that it prints. */
public final class Latex {
  private static final List<String> GREEK =
      List.of(
          "alpha",
          "beta",
          "gamma",
          "delta",
          "epsilon",
          "zeta",
          "eta",
          "theta",
          "iota",
          "kappa",
          "lambda",
          "mu",
          "nu",
          "xi",
          "omicron",
          "pi",
          "rho",
          "varsigma",
          "sigma",
          "tau");

  private final String text;
  private final StringBuilder out = new StringBuilder();

  /** For each open brace, what its partner prints. */
  private final Deque<String> closers = new ArrayDeque<>();

  private int at;

  private Latex(String text) {
    this.text = text;
  }

  /** Unknown commands, quoted text and braces that belong to no command stay as they are. */
  public static String toPlain(String text) {
    boolean plain = text.indexOf('\\') < 0 && text.indexOf('$') < 0 && !text.contains("_{");
    return plain ? text : new Latex(text).translate();
  }

  /** The name of the command that starts at an index; empty if none does. */
  public static String commandAt(String text, int at) {
    int end = at + 1;
    while (text.startsWith("\\", at) && end < text.length() && isLetter(text.charAt(end))) {
      end++;
    }
    return end > at + 1 ? text.substring(at + 1, end) : "";
  }

  public static boolean isKnown(String command) {
    return printed(command) != null || isFont(command);
  }

  /** The rows that a line holds, without its comment and the {@code \\} after each. */
  public static List<String> rows(String line) {
    List<String> rows = new ArrayList<>();
    int start = 0;
    int at = 0;
    while (at < line.length() && !startsComment(line, at)) {
      if (line.startsWith("\\\\", at)) {
        rows.add(line.substring(start, at));
        int gap = at + 3 < line.length() && line.charAt(at + 2) == '[' ? line.indexOf(']', at) : -1;
        at = gap > 0 && Character.isDigit(line.charAt(at + 3)) ? gap + 1 : at + 2;
        start = at;
      } else {
        at = Math.min(line.length(), at + (line.charAt(at) == '\\' ? 2 : 1));
      }
    }
    rows.add(line.substring(start, at));
    return rows;
  }

  /** A percent sign within a row may be a symbol, so only one before or after a row counts. */
  private static boolean startsComment(String line, int at) {
    if (line.charAt(at) != '%') {
      return false;
    }
    int end = at;
    while (end > 0 && Fields.isSpace(line.charAt(end - 1))) {
      end--;
    }
    return end == 0
        || line.startsWith("\\\\", end - 2)
        || (end < at && line.charAt(end - 1) == '$');
  }

  private String translate() {
    boolean inMath = hasPairedDollars();
    while (at < text.length()) {
      char c = text.charAt(at);
      int quote = c == '"' ? text.indexOf('"', at + 1) : -1;
      if (quote > 0) {
        out.append(text, at, quote + 1);
        at = quote + 1;
      } else if (c == '\\' && at + 1 < text.length()) {
        command();
      } else if (take("^\\prime") || take("^{\\prime}")) {
        out.append('\'');
      } else if (take("_{")) {
        out.append('_');
        closers.push("");
      } else {
        at++;
        if (c == '{') {
          closers.push("}");
        }
        out.append(c == '}' && !closers.isEmpty() ? closers.pop() : c == '$' && inMath ? "" : c);
      }
    }
    return out.toString();
  }

  /** One dollar sign alone is a symbol. */
  private boolean hasPairedDollars() {
    int dollars = 0;
    for (int i = 0; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      dollars += text.charAt(i) == '$' ? 1 : 0;
    }
    return dollars % 2 == 0;
  }

  private void command() {
    String name = commandAt(text, at);
    if (name.isEmpty()) {
      escape(text.charAt(at + 1));
      at += 2;
      return;
    }
    at += 1 + name.length();
    String printed = printed(name);
    if (printed != null) {
      at = name.equals("langle") ? Fields.skipSpace(text, at) : at;
      while (name.equals("rangle") && !out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
        out.setLength(out.length() - 1);
      }
      out.append(printed);
    } else if (isFont(name)) {
      keepArgument("");
    } else if (name.equals("xrightarrow")) {
      out.append(" --");
      keepArgument("--> ");
    } else if (name.equals("multicolumn") || name.equals("multirow")) {
      skipArguments(2);
      keepArgument("");
    } else if (name.equals("diagbox") || name.equals("backslashbox")) {
      skipArguments(2);
      out.append('δ');
    } else if (name.equals("begin") || name.equals("end")) {
      boolean hasColumns = text.startsWith("{tabular", at) || text.startsWith("{array", at);
      int arguments = text.startsWith("{tabularx}", at) ? 3 : hasColumns ? 2 : 1;
      skipArguments(name.equals("end") ? 1 : arguments);
    } else if (List.of("cline", "cmidrule", "label", "caption", "hspace").contains(name)) {
      skipArguments(1);
    } else {
      out.append('\\').append(name);
    }
  }

  private void escape(char c) {
    if (" ,;:".indexOf(c) >= 0) {
      out.append(' ');
    } else if ("{}$&_%".indexOf(c) >= 0) {
      out.append(c);
    } else if (!isMathBracket(c) && c != '!') {
      out.append('\\').append(c);
    }
  }

  /** Whether this escaped bracket opens or closes the whole text. */
  private boolean isMathBracket(char c) {
    return "([".indexOf(c) >= 0
        ? Fields.skipSpace(text, 0) == at
        : ")]".indexOf(c) >= 0 && Fields.skipSpace(text, at + 2) == text.length();
  }

  private void keepArgument(String closer) {
    if (take("{")) {
      closers.push(closer);
    } else {
      out.append(closer);
    }
  }

  /** Skips arguments in braces, and any options in brackets around them. */
  private void skipArguments(int count) {
    int left = count;
    while (text.startsWith("[", at) || (left > 0 && text.startsWith("{", at))) {
      left -= text.charAt(at) == '{' ? 1 : 0;
      int depth = 0;
      do {
        char c = text.charAt(at++);
        depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      } while (depth > 0 && at < text.length());
    }
  }

  private boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private static boolean isLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private static boolean isFont(String name) {
    return switch (name) {
      case "text", "texttt", "textbf", "textit", "textrm", "textsf", "textsc", "emph" -> true;
      case "mathtt", "mathbf", "mathrm", "mathit", "mathsf", "mathcal", "boldsymbol" -> true;
      case "mbox", "ensuremath" -> true;
      default -> false;
    };
  }

  private static @Nullable String printed(String name) {
    if (GREEK.contains(name)) {
      return Character.toString('α' + GREEK.indexOf(name));
    }
    return switch (name) {
      case "to", "rightarrow", "longrightarrow", "Rightarrow", "Longrightarrow", "mapsto" -> "→";
      case "textrightarrow", "rarr" -> "→";
      case "mid", "vert", "textbar" -> "|";
      case "varepsilon", "Lambda" -> "ε";
      case "emptyset", "varnothing", "phi", "varphi", "Phi", "O" -> "∅";
      case "Sigma" -> "Σ";
      case "Delta" -> "Δ";
      case "Gamma" -> "Γ";
      case "ast", "star", "textasteriskcentered" -> "*";
      case "prime" -> "'";
      case "langle", "textless" -> "<";
      case "rangle", "textgreater" -> ">";
      case "lbrace" -> "{";
      case "rbrace" -> "}";
      case "times" -> "×";
      case "cdot" -> "·";
      case "cup" -> "∪";
      case "cap" -> "∩";
      case "neg", "lnot" -> "¬";
      case "wedge", "land" -> "∧";
      case "vee", "lor" -> "∨";
      case "bot", "perp" -> "⊥";
      case "ni" -> "∋";
      case "quad", "qquad" -> " ";
      case "hline", "toprule", "midrule", "bottomrule", "centering", "item", "nonumber" -> "";
      case "left", "right", "big", "Big", "bf", "tt", "noindent" -> "";
      default -> null;
    };
  }
}
