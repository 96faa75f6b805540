package dev.kleene.internal.parse;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.BaseLetters;
import dev.kleene.internal.unicode.CaseFolding;
import dev.kleene.internal.unicode.PosixClasses;
import java.util.regex.PatternSyntaxException;

/** Reads one POSIX bracket expression. Ranges run in the order of code points. */
final class PosixBracket {
  /** What {@link #element} returns once it has added a class, which cannot bound a range. */
  private static final int CLASS = -1;

  private final String pattern;
  private final int start;
  private final CaseFolding folding;
  private final boolean escapesNewline;
  private final SetBudget budget;
  private final CodePointSet.Builder members = new CodePointSet.Builder();
  private int at;

  PosixBracket(
      String pattern, int start, CaseFolding folding, boolean escapesNewline, SetBudget budget) {
    this.pattern = pattern;
    this.start = start;
    this.folding = folding;
    this.escapesNewline = escapesNewline;
    this.budget = budget;
    this.at = start + 1;
  }

  /** Where the pattern goes on, once this is parsed. */
  int end() {
    return at;
  }

  CodePointSet parse() {
    boolean negated = pattern.startsWith("^", at);
    at += negated ? 1 : 0;
    int first = at;
    boolean onlyCharacters = true;
    do {
      int from = at;
      if (at > first && startsRange()) {
        throw error("This - belongs to no range: put it first or last to match a hyphen", at);
      }
      int low = element();
      if (low != CLASS && startsRange()) {
        at++;
        range(low, element(), from);
      } else if (low != CLASS) {
        add(folding.variants(low));
      }
      onlyCharacters &= at == pattern.offsetByCodePoints(from, 1);
    } while (!pattern.startsWith("]", at));
    if (onlyCharacters) {
      refuseBareClassName(pattern.substring(first, at));
    }
    at++;
    return negated ? members.build().complement() : members.build();
  }

  private boolean startsRange() {
    return pattern.startsWith("-", at)
        && !pattern.startsWith("-]", at)
        && at + 1 < pattern.length();
  }

  private void refuseBareClassName(String content) {
    if (content.startsWith(":") && content.endsWith(":") && !content.replace(":", "").isEmpty()) {
      throw error("A named class goes inside brackets: write [[" + content + "]]", start);
    }
  }

  private int element() {
    if (at == pattern.length()) {
      throw unclosed();
    }
    if (escapesNewline && pattern.startsWith("\\n", at)) {
      at += 2;
      return '\n';
    }
    int from = at;
    int c = pattern.codePointAt(at);
    at += Character.charCount(c);
    if (c != '[' || at == pattern.length() || ":.=".indexOf(pattern.charAt(at)) < 0) {
      return c;
    }
    char delimiter = pattern.charAt(at);
    int end = pattern.indexOf(delimiter + "]", at + 1);
    if (end < 0) {
      throw error("Unclosed [" + delimiter + ": add " + delimiter + "]", from);
    }
    String name = pattern.substring(at + 1, end);
    at = end + 2;
    if (delimiter == ':') {
      add(namedClass(name, from));
      return CLASS;
    }
    if (name.codePointCount(0, name.length()) != 1) {
      throw error(
          "Write just one character between [" + delimiter + " and " + delimiter + "]", from);
    }
    if (delimiter == '=') {
      add(BaseLetters.equivalents(name.codePointAt(0)));
      return CLASS;
    }
    return name.codePointAt(0);
  }

  private CodePointSet namedClass(String name, int from) {
    boolean anyCase = folding != CaseFolding.NONE && (name.equals("upper") || name.equals("lower"));
    CodePointSet set = PosixClasses.named(anyCase ? "alpha" : name);
    if (set == null) {
      throw error(
          "Unknown class [:"
              + name
              + ":]: choose from alnum, alpha, blank, cntrl, digit, graph, lower, print, punct,"
              + " space, upper and xdigit",
          from);
    }
    return set;
  }

  private void range(int low, int high, int from) {
    if (high == CLASS) {
      throw error("A class cannot end a range: put - first or last to match a hyphen", from);
    }
    if (folding.key(high) < folding.key(low)) {
      throw error("The range runs backward: swap its ends, or put - last to match a hyphen", from);
    }
    CodePointSet.Builder range = new CodePointSet.Builder();
    folding.addRange(low, high, range);
    add(range.build());
  }

  private void add(CodePointSet set) {
    if (!budget.pay(set)) {
      throw error(SetBudget.EXCEEDED, start);
    }
    members.add(set);
  }

  private PatternSyntaxException unclosed() {
    return error("Unclosed bracket expression: add ], or write \\[ for a bracket", start);
  }

  private PatternSyntaxException error(String description, int index) {
    return new PatternSyntaxException(description, pattern, index);
  }
}
