package dev.kleene.bench.engine;

import dev.kleene.Matcher;
import dev.kleene.Pattern;

record KleeneCompiledRegex(Pattern pattern) implements CompiledRegex {
  @Override
  public boolean matches(Subject subject) {
    return pattern.matcher(subject.text).matches();
  }

  @Override
  public void findAll(Subject subject, boolean groups, Spans spans) {
    Matcher matcher = pattern.matcher(subject.text);
    int last = groups ? matcher.groupCount() : 0;
    while (matcher.find()) {
      for (int group = 0; group <= last; group++) {
        spans.accept(matcher.start(group), matcher.end(group));
      }
    }
  }

  @Override
  public String replaceAll(Subject subject, String replacement) {
    return pattern.matcher(subject.text).replaceAll(replacement);
  }
}
