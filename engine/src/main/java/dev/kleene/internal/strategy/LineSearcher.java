package dev.kleene.internal.strategy;

import dev.kleene.internal.dfa.DfaScan;
import dev.kleene.internal.dfa.LineStreams;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.prefilter.NeedleSearch;
import dev.kleene.internal.prefilter.Prefilter;
import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines of a UTF-8 buffer that hold a match, each line being a text of its own. It looks
 * only at lines with a needle while that pays, else runs {@link LineStreams}, else takes the lines
 * one by one. For one thread at a time.
 */
public final class LineSearcher {
  private static final int BLOCK = 32 << 10;

  /** Looking at a line with a needle costs as much as streaming through this many bytes. */
  private static final int NEEDLE_COST = 160;

  /** Savings are counted in this many bytes, so that a burst of needles does not use it up. */
  private static final int GRAIN = 16;

  /** A line longer than this gets a whole search, which may skip parts of it. */
  private static final int LONG_LINE = 512;

  private final Strategy pattern;
  private final Automata automata;
  private final Plan plan;

  /** Whether the latest plan has a DFA. */
  private boolean usesDfa;

  private final @Nullable LiteralSearch literal;
  private final byte terminator;
  private final @Nullable Prefilter prefilter;
  private final @Nullable NeedleSearch needles;
  private @Nullable LineStreams streams;

  private final Text buffer = new Text(new byte[0]);
  private final Text line = new Text(buffer.bytes);
  private final Searcher inLine;
  private int at;

  private final Backoff needleBackoff = new Backoff();
  private final Backoff streamBackoff = new Backoff();

  /** How many bytes each shortcut is still to sit out. */
  private long needleRest;

  private long streamRest;

  /** The ends of the matching lines in the last block streamed, and how many have been told. */
  private final IntList ends = new IntList();

  private int told;

  private int lineStart;
  private int lineEnd;

  public LineSearcher(Strategy pattern, byte terminator) {
    pattern.advanceTo(Stage.WARM);
    this.pattern = pattern;
    this.automata = pattern.automata();
    this.plan = pattern.plan(true);
    this.terminator = terminator;
    this.prefilter = pattern.prefilter(plan, true);
    this.needles = prefilter == null ? null : new NeedleSearch(prefilter);
    this.inLine = new Searcher(pattern, line);
    this.literal =
        pattern.literal != null
                && plan.uses(EngineKind.LITERAL)
                && IndexOfSearch.suits(pattern.literal)
            ? new LiteralSearch(pattern.literal, buffer, new EveryStart(pattern.plain, buffer))
            : null;
  }

  public void meter(@Nullable Meter meter) {
    buffer.meter = meter;
    line.meter = meter;
  }

  /** Turns to some whole lines, the last of which may lack its terminator. */
  public void reset(byte[] bytes, int from, int to) {
    usesDfa = pattern.plan(true).uses(EngineKind.LAZY_DFA);
    buffer.bytes = bytes;
    line.bytes = bytes;

    buffer.from = from;
    buffer.to = to;
    at = from;
    ends.truncate(0);
    told = 0;
    if (needles != null) {
      needles.reset();
    }
  }

  public int lineStart() {
    if (lineStart < 0) {
      lineStart = Bytes.afterLast(buffer.bytes, terminator, buffer.from, lineEnd);
    }
    return lineStart;
  }

  /** Where the line's terminator is, or would be. */
  public int lineEnd() {
    return lineEnd;
  }

  /** Moves to the next matching line. */
  public boolean next() {
    while (told == ends.size()) {
      if (at >= buffer.to) {
        return false;
      }
      if (needleRest <= 0 && needles != null && prefilter != null) {
        int needleAt = needles.find(buffer, at);
        if (isLiteralAt(needleAt) || matchesAtNeedle(prefilter, needleAt)) {
          return true;
        }
      } else if ((streamRest > 0 || !usesDfa || !streamBlock()) && matchesNextLine()) {
        return true;
      }
    }
    lineStart = -1;
    lineEnd = ends.get(told++);
    return true;
  }

  /** Moves past all the matching lines that remain, and counts them. */
  public long count() {
    long count = 0;
    while (next()) {
      count += 1 + ends.size() - told;
      told = ends.size();
    }
    return count;
  }

  /** Enters the needle's line if the whole pattern stands there. */
  private boolean isLiteralAt(int needleAt) {
    if (literal == null || needleAt < 0 || !literal.isAt(needleAt)) {
      return false;
    }
    int end = Bytes.next(buffer.bytes, terminator, needleAt, buffer.to);
    if (end < needleAt + literal.length()) {
      return false;
    }
    needleRest = (long) GRAIN * needleBackoff.settle((end - at) / GRAIN, NEEDLE_COST / 2 / GRAIN);
    lineStart = -1;
    lineEnd = end;
    at = end < buffer.to ? end + 1 : end;
    return true;
  }

  private boolean matchesAtNeedle(Prefilter prefilter, int needleAt) {
    if (needleAt < 0) {
      needleBackoff.settle((buffer.to - at) / GRAIN, 0);
      at = buffer.to;
      return false;
    }
    int origin = at;
    enterLine(Bytes.afterLast(buffer.bytes, terminator, at, needleAt), needleAt);
    if (usesDfa && lineEnd - lineStart <= LONG_LINE) {
      int start = plan.anchored() ? lineStart : prefilter.earliestStart(line, needleAt, lineStart);
      int pauseFrom = plan.anchored() ? DfaScan.ANCHORED : DfaScan.NEVER;
      long result = DfaScan.forward(automata.dfa(MatchKind.FIRST), line, start, pauseFrom);
      int cost = NEEDLE_COST + 3 * (DfaScan.stop(result) - start);
      needleRest = (long) GRAIN * needleBackoff.settle((at - origin) / GRAIN, cost / GRAIN);
      if (DfaScan.end(result) != DfaScan.GAVE_UP) {
        return DfaScan.end(result) >= 0;
      }
    }
    return inLine.find(lineStart);
  }

  private boolean matchesNextLine() {
    enterLine(at, at);
    needleRest -= at - lineStart;
    streamRest -= at - lineStart;
    return inLine.find(lineStart);
  }

  private void enterLine(int start, int inside) {
    lineStart = start;
    lineEnd = Bytes.next(buffer.bytes, terminator, inside, buffer.to);
    at = lineEnd < buffer.to ? lineEnd + 1 : lineEnd;
    line.from = lineStart;
    line.to = lineEnd;
    line.previousEnd = lineStart;
    inLine.reset();
  }

  /** False if the next line is too long or has no terminator, or if the DFA gave up. */
  private boolean streamBlock() {
    int end = Bytes.afterLast(buffer.bytes, terminator, at, at + Math.min(BLOCK, buffer.to - at));
    if (end == at) {
      return false;
    }
    if (streams == null) {
      streams = new LineStreams(automata.dfa(MatchKind.LINES), terminator);
    }
    ends.truncate(0);
    told = 0;
    if (!streams.scan(buffer, at, end, ends)) {
      ends.truncate(0);
      if (automata.noteExplosion()) {
        pattern.replan();
      }
      usesDfa = pattern.plan(true).uses(EngineKind.LAZY_DFA);
      streamRest = 16L * streamBackoff.settle(0, end - at);
      return false;
    }
    buffer.spend(end - at);
    streamBackoff.settle(end - at, 0);
    needleRest -= end - at;
    at = end;
    return true;
  }
}
