package dev.kleene.spark.internal.row;

import dev.kleene.Matcher;
import dev.kleene.Pattern;
import org.apache.spark.unsafe.types.UTF8String;

/** Matches a decoded row, for the few answers that depend on more than its bytes can show. */
final class CharRowMatcher implements RowMatcher {
  private final String text;
  private final Matcher matcher;

  CharRowMatcher(Pattern pattern, String text) {
    this.text = text;
    this.matcher = pattern.matcher(text);
  }

  @Override
  public boolean find() {
    return matcher.find();
  }

  @Override
  public int start(int group) {
    return matcher.start(group);
  }

  @Override
  public int end(int group) {
    return matcher.end(group);
  }

  @Override
  public int textStart() {
    return 0;
  }

  @Override
  public int textEnd() {
    return text.length();
  }

  @Override
  public UTF8String slice(int from, int to) {
    return UTF8String.fromString(text.substring(from, to));
  }

  @Override
  public int codePointsBefore(int position) {
    return text.codePointCount(0, position);
  }

  @Override
  public UTF8String replaceAll(ReplacementText replacement, int skipped) {
    matcher.region(text.offsetByCodePoints(0, skipped), text.length());
    StringBuilder result = new StringBuilder();
    while (matcher.find()) {
      matcher.appendReplacement(result, replacement.text());
    }
    return UTF8String.fromString(matcher.appendTail(result).toString());
  }
}
