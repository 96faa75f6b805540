package dev.kleene.bench.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jcodings.specific.UTF8Encoding;
import org.joni.Matcher;
import org.joni.Option;
import org.joni.Regex;
import org.joni.Region;
import org.joni.Syntax;

/** Joni reads UTF-8, so its spans count bytes. */
record JoniRegex(Regex regex) implements CompiledRegex {
  /** Joni has no call that matches a whole text, so that has to be in the pattern. */
  static CompiledRegex compile(String pattern, boolean whole) {
    byte[] bytes = (whole ? "(?:" + pattern + ")\\z" : pattern).getBytes(UTF_8);
    return new JoniRegex(
        new Regex(bytes, 0, bytes.length, Option.NONE, UTF8Encoding.INSTANCE, Syntax.Java));
  }

  @Override
  public boolean matches(Subject subject) {
    return regex.matcherNoRegion(subject.utf8).match(0, subject.utf8.length, Option.NONE) >= 0;
  }

  @Override
  public void findAll(Subject subject, boolean groups, Spans spans) {
    byte[] bytes = subject.utf8;
    Matcher matcher = groups ? regex.matcher(bytes) : regex.matcherNoRegion(bytes);
    int at = 0;
    while (at <= bytes.length && matcher.search(at, bytes.length, Option.NONE) >= 0) {
      spans.accept(matcher.getBegin(), matcher.getEnd());
      Region region = matcher.getRegion();
      for (int group = 1; region != null && group < region.getNumRegs(); group++) {
        spans.accept(region.getBeg(group), region.getEnd(group));
      }
      at = matcher.getEnd();
      if (at == matcher.getBegin()) {
        at += at < bytes.length ? UTF8Encoding.INSTANCE.length(bytes, at, bytes.length) : 1;
      }
    }
  }

  @Override
  public String replaceAll(Subject subject, String replacement) {
    throw new UnsupportedOperationException("replacement");
  }
}
