package dev.kleene.internal.strategy;

import dev.kleene.internal.dfa.BitParallelNfa;
import dev.kleene.internal.engine.Starts;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;

/**
 * Those {@link CandidateStarts} that a {@link BitParallelNfa} cannot rule out. Its runs do not
 * overlap.
 */
final class BitParallelStarts implements Starts {
  private final CandidateStarts candidates;
  private final BitParallelNfa bits;
  private final int maxLength;

  /** From {@code soughtFrom} on, the first starts left are from {@code first} up to {@code end}. */
  private int soughtFrom;

  private int first;
  private int end;

  BitParallelStarts(CandidateStarts candidates, BitParallelNfa bits, int maxLength) {
    this.candidates = candidates;
    this.bits = bits;
    this.maxLength = maxLength;
  }

  void reset() {
    end = 0;
  }

  @Override
  public int nextStart(int at) {
    if (at >= soughtFrom && at < end) {
      return Math.max(at, first);
    }
    Text text = candidates.text;
    soughtFrom = at;
    end = 0;
    while (at < text.to && (at = candidates.nextStart(at)) >= 0) {
      BitParallelNfa.Run run = bits.run(text, at);
      at = run.idleAt();
      if (run.matchEnd() >= 0) {
        first = text.skipMembersBack(CodePointSet.ALL, run.matchEnd(), at, maxLength);
        end = run.matchEnd();
        return first;
      }
    }
    return -1;
  }

  @Override
  public int afterStart(int at) {
    return candidates.afterStart(at);
  }
}
