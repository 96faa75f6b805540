package dev.kleene.cli.audit.source;

import dev.kleene.Matcher;
import dev.kleene.Pattern;
import java.util.BitSet;

/**
 * JavaParser cannot read an enum that is declared in a method, but can read one in a class there.
 */
final class LocalEnums {
  /** A comment, a literal, a bracket, or the start of an enum. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "//.*|(?s:/\\*.*?\\*/|\"\"\"(?:\\\\.|[^\\\\])*?\"\"\")"
              + "|\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])*'|[{}]|\\benum\\s");

  private LocalEnums() {}

  /** The source with a class around each enum, and every line where it was. */
  static String wrapped(String source) {
    StringBuilder out = new StringBuilder();
    BitSet enumDepths = new BitSet();
    int depth = 0;
    Matcher token = TOKEN.matcher(source);
    while (token.find()) {
      String added = "$0";
      char first = source.charAt(token.start());
      if (first == 'e') {
        enumDepths.set(depth);
        added = "class EnumHolder { $0";
      } else if (first == '{') {
        depth++;
      } else if (first == '}' && depth > 0 && enumDepths.get(--depth)) {
        enumDepths.clear(depth);
        added = "}}";
      }
      token.appendReplacement(out, added);
    }
    return token.appendTail(out).toString();
  }
}
