package dev.kleene.cli.search.match;

import dev.kleene.LineCursor;
import dev.kleene.LinePattern;
import dev.kleene.Replacement;
import dev.kleene.Utf8Matcher;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The usual way to match: the library's. */
public final class RegexLineMatcher implements LineMatcher {
  private final LinePattern pattern;
  private final Utf8Matcher matcher;

  /** Made on first use, as it builds the pattern's automata. */
  private @Nullable LineCursor cursor;

  public RegexLineMatcher(LinePattern pattern) {
    this.pattern = pattern;
    this.matcher = pattern.matcher();
  }

  @Override
  public LineMatcher copy() {
    return new RegexLineMatcher(pattern);
  }

  @Override
  public int groupCount() {
    return pattern.groupCount();
  }

  @Override
  public Replacement replacement(String template) {
    return pattern.replacement(template);
  }

  private LineCursor cursor() {
    if (cursor == null) {
      cursor = pattern.cursor();
    }
    return cursor;
  }

  @Override
  public void resetLines(byte[] bytes, int from, int to) {
    cursor().reset(bytes, from, to);
  }

  @Override
  public boolean nextLine() {
    return cursor().next();
  }

  @Override
  public long countLines() {
    return cursor().count();
  }

  @Override
  public int lineStart() {
    return cursor().lineStart();
  }

  @Override
  public int lineEnd() {
    return cursor().lineEnd();
  }

  @Override
  public void reset(byte[] bytes, int from, int to) {
    matcher.reset(bytes, from, to);
  }

  @Override
  public boolean find() {
    return matcher.find();
  }

  @Override
  public boolean find(int start) {
    return matcher.find(start);
  }

  @Override
  public int start() {
    return matcher.start();
  }

  @Override
  public int end() {
    return matcher.end();
  }

  @Override
  public void expand(Replacement replacement, OutputStream out) throws IOException {
    matcher.expand(replacement, out);
  }
}
