package dev.kleene.cli.search.match;

import dev.kleene.Replacement;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Takes each byte for a character, by showing another matcher the text as {@link RecodedBytes}. */
public final class ByteLineMatcher implements LineMatcher {
  private final LineMatcher matcher;
  private final ByteAlphabet alphabet;
  private final RecodedBytes text;

  private ByteLineMatcher(LineMatcher matcher, ByteAlphabet alphabet) {
    this.matcher = matcher;
    this.alphabet = alphabet;
    this.text = new RecodedBytes(alphabet);
  }

  /** Wraps a matcher whose patterns are written in the alphabet. */
  public static LineMatcher of(LineMatcher matcher, ByteAlphabet alphabet) {
    return new ByteLineMatcher(matcher, alphabet);
  }

  @Override
  public LineMatcher copy() {
    return new ByteLineMatcher(matcher.copy(), alphabet);
  }

  @Override
  public int groupCount() {
    return matcher.groupCount();
  }

  @Override
  public Replacement replacement(String template) {
    return matcher.replacement(alphabet.recode(template));
  }

  @Override
  public void resetLines(byte[] bytes, int from, int to) {
    text.reset(bytes, from, to);
    matcher.resetLines(text.bytes(), text.from(), text.to());
  }

  @Override
  public boolean nextLine() {
    return matcher.nextLine();
  }

  @Override
  public long countLines() {
    return matcher.countLines();
  }

  @Override
  public int lineStart() {
    return text.sourceIndex(matcher.lineStart());
  }

  @Override
  public int lineEnd() {
    return text.sourceIndex(matcher.lineEnd());
  }

  @Override
  public void reset(byte[] bytes, int from, int to) {
    text.reset(bytes, from, to);
    matcher.reset(text.bytes(), text.from(), text.to());
  }

  @Override
  public boolean find() {
    return matcher.find();
  }

  @Override
  public boolean find(int start) {
    return matcher.find(text.recodedIndex(start));
  }

  @Override
  public int start() {
    return text.sourceIndex(matcher.start());
  }

  @Override
  public int end() {
    return text.sourceIndex(matcher.end());
  }

  @Override
  public void expand(Replacement replacement, OutputStream out) throws IOException {
    ByteArrayOutputStream recoded = new ByteArrayOutputStream();
    matcher.expand(replacement, recoded);
    text.decode(recoded, out);
  }
}
