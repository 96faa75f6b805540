package dev.kleene;

import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.regex.MatchResult;

/** The source of {@link Matcher#results}. It binds to the matcher's state at its first match. */
final class Results extends Spliterators.AbstractSpliterator<MatchResult> {
  private final Matcher matcher;
  private boolean bound;
  private boolean finished;
  private int expectedModCount;

  Results(Matcher matcher) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.matcher = matcher;
  }

  @Override
  public boolean tryAdvance(Consumer<? super MatchResult> action) {
    if (finished) {
      return false;
    }
    if (bound) {
      matcher.checkUnchanged(expectedModCount);
    }
    bound = true;
    finished = !matcher.find();
    if (finished) {
      return false;
    }
    expectedModCount = matcher.modCount;
    action.accept(matcher.toMatchResult());
    return true;
  }
}
