package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.parse.Dialect;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/**
 * A matcher of the JDK's and one of Kleene's, given the same calls and held to the same answers.
 */
final class Twins {
  /** One pattern, compiled by both. */
  record Compilation(
      String regex, int flags, java.util.regex.Pattern theirs, Pattern ours, Expression tree) {
    /** Null if either refuses the pattern, once it is checked that both do. */
    static Compilation of(String regex, int flags, EngineChoice engine) {
      java.util.regex.Pattern theirs = orNull(() -> java.util.regex.Pattern.compile(regex, flags));
      Pattern ours = orNull(() -> engine.compile(regex, Syntax.JAVA, flags));
      if (theirs == null || ours == null) {
        boolean excused =
            Accident.inReading(regex, flags) || (ours == null && Accident.inIntersection(regex));
        assertTrue(
            excused || (theirs == null && ours == null), ours == null ? "refused" : "accepted");
        return null;
      }
      if (!Accident.inReading(regex, flags)) {
        assertEquals(theirs.flags(), ours.flags(), "flags");
      }
      return new Compilation(regex, flags, theirs, ours, Dialect.JAVA.parse(regex, flags));
    }

    private static <T> T orNull(Supplier<T> compiler) {
      try {
        return compiler.get();
      } catch (PatternSyntaxException refused) {
        return null;
      }
    }
  }

  /** A text that stops the JDK when it backtracks for too long. */
  static final class Rationed extends ObservedText {
    private int readsLeft;

    Rationed(String text) {
      this(text, 1_000_000);
    }

    Rationed(String text, int reads) {
      super(text);
      this.readsLeft = reads;
    }

    @Override
    void onRead(int index) {
      if (--readsLeft < 0) {
        throw new Reference.GaveUp();
      }
    }
  }

  private static final List<String> REPLACEMENTS = List.of("", "-", "<$0>", "\\$$0\\\\", "$", "$9");

  private final String text;
  private final java.util.regex.Matcher theirs;
  private final Matcher ours;
  private final StringBuilder calls = new StringBuilder();
  private Compilation pattern;

  /** Where the last match since a reset ended, or -1, and whether it was empty. */
  private int lastEnd = -1;

  private boolean lastEmpty;
  private boolean failed;

  /** Whether the two have parted, for a good reason, so that no more can be compared. */
  private boolean parted;

  Twins(Compilation pattern, String text, boolean asString) {
    this.pattern = pattern;
    this.text = text;
    this.theirs = pattern.theirs.matcher(new Rationed(text));
    this.ours = pattern.ours.matcher(asString ? text : CharBuffer.wrap(text));
  }

  /** Compares every match, then what is built from them. */
  void compareWhole(Random random) {
    search("matches", theirs::matches, ours::matches, judge -> judge.matchAt(0, true));
    reset();
    search("lookingAt", theirs::lookingAt, ours::lookingAt, judge -> judge.matchAt(0, false));
    reset();
    while (!parted && !failed) {
      find();
    }
    if (!parted) {
      String replacement = REPLACEMENTS.get(random.nextInt(REPLACEMENTS.size()));
      int limit = random.nextInt(5) - 1;
      same(
          "replaceAll " + replacement,
          () -> theirs.replaceAll(replacement),
          () -> ours.replaceAll(replacement));
      same(
          "replaceFirst " + replacement,
          () -> theirs.replaceFirst(replacement),
          () -> ours.replaceFirst(replacement));
      same(
          "results",
          () -> theirs.reset().results().map(MatchResult::end).toList(),
          () -> ours.reset().results().map(MatchResult::end).toList());
      same(
          "split " + limit,
          () -> List.of(pattern.theirs.split(new Rationed(text), limit)),
          () -> List.of(pattern.ours.split(text, limit)));
    }
  }

  /** Compares a random sequence of calls, which may switch to another pattern. */
  void compareCalls(Random random, Compilation other) {
    for (int left = 12; left > 0 && !parted; left--) {
      int one = (int) (random.nextDouble() * (text.length() + 1));
      int another = (int) (random.nextDouble() * (text.length() + 1));
      boolean on = random.nextBoolean();
      int from = ours.regionStart();
      switch (random.nextInt(14)) {
        case 0 ->
            search("matches", theirs::matches, ours::matches, judge -> judge.matchAt(from, true));
        case 1 ->
            search(
                "lookingAt",
                theirs::lookingAt,
                ours::lookingAt,
                judge -> judge.matchAt(from, false));
        case 2 -> {
          reset();
          findFrom("find " + one, () -> theirs.find(one), () -> ours.find(one), one);
        }
        case 3, 4, 5 -> region(Math.min(one, another), Math.max(one, another));
        case 6 ->
            same(
                "transparent " + on,
                () -> theirs.useTransparentBounds(on).hasTransparentBounds(),
                () -> ours.useTransparentBounds(on).hasTransparentBounds());
        case 7 ->
            same(
                "anchoring " + on,
                () -> theirs.useAnchoringBounds(on).hasAnchoringBounds(),
                () -> ours.useAnchoringBounds(on).hasAnchoringBounds());
        case 8 -> {
          if (on && other != null && !failed) {
            calls.append(" usePattern /").append(other.regex).append("/;");
            pattern = other;
            theirs.usePattern(other.theirs);
            ours.usePattern(other.ours);
          }
        }
        default -> find();
      }
    }
  }

  private void reset() {
    calls.append(" reset;");
    theirs.reset();
    ours.reset();
    forget();
  }

  private void forget() {
    lastEnd = -1;
    lastEmpty = false;
    failed = false;
  }

  private void region(int start, int end) {
    same(
        "region " + start + " " + end,
        () -> theirs.region(start, end).regionEnd(),
        () -> ours.region(start, end).regionEnd());
    same("group", theirs::group, ours::group);
    forget();
  }

  private void find() {
    int start = Math.max(ours.regionStart(), lastEnd + (lastEmpty ? 1 : 0));
    findFrom("find", theirs::find, ours::find, start);
  }

  private void findFrom(String call, BooleanSupplier jdk, BooleanSupplier kleene, int start) {
    search(
        call,
        jdk,
        kleene,
        judge -> {
          judge.previousEnd = lastEnd < 0 && !failed ? start : judge.previousEnd;
          return judge.find(start);
        });
  }

  private void search(
      String call,
      BooleanSupplier jdk,
      BooleanSupplier kleene,
      Function<Reference, int[]> meaning) {
    if (parted) {
      return;
    }
    if (calls.length() < 300) {
      calls.append(' ').append(call).append(';');
    }
    int[] actual = groups(kleene.getAsBoolean(), ours);
    try {
      int[] expected = theirGroups(jdk);
      if (Arrays.equals(expected, actual)) {
        compareEnds(actual.length > 0);
      } else {
        judge(expected, actual, meaning);
      }
    } catch (Reference.GaveUp | StackOverflowError tooHard) {
      parted = true;
    }
    failed |= actual.length == 0;
    lastEmpty =
        actual.length > 0
            ? actual[0] == actual[1]
            : lastEmpty && lastEnd == ours.regionEnd() && call.equals("find");
    lastEnd = actual.length > 0 ? actual[1] : lastEnd;
  }

  /** The JDK can read past the text when a backreference folds supplementary characters. */
  private int[] theirGroups(BooleanSupplier jdk) {
    try {
      return groups(jdk.getAsBoolean(), theirs);
    } catch (IndexOutOfBoundsException accident) {
      return new int[] {-1, -1};
    }
  }

  private void compareEnds(boolean found) {
    if (theirs.hitEnd() && !ours.hitEnd()) {
      assertTrue(
          spansMayDiffer() || Accident.inHitEnd(pattern.regex, pattern.flags),
          "hitEnd is false after" + calls);
    }
    if (found && theirs.requireEnd() && !ours.requireEnd()) {
      assertTrue(
          spansMayDiffer() || Accident.inHitEnd(pattern.regex, pattern.flags),
          "requireEnd is false after" + calls);
    }
  }

  private void judge(int[] expected, int[] actual, Function<Reference, int[]> meaning) {
    boolean sameSpan =
        expected.length > 0 && actual.length > 0 && Arrays.equals(expected, 0, 2, actual, 0, 2);
    boolean startsOutside = expected.length > 0 && expected[0] < ours.regionStart();
    boolean excusable =
        startsOutside || spansMayDiffer() || (sameSpan && Accident.inGroups(pattern.tree.root()));
    assertTrue(
        excusable,
        () ->
            "JDK "
                + Arrays.toString(expected)
                + ", Kleene "
                + Arrays.toString(actual)
                + " after"
                + calls);
    Reference judge = new Reference(pattern.tree, text);
    judge.from = ours.regionStart();
    judge.to = ours.regionEnd();
    judge.transparent = ours.hasTransparentBounds();
    judge.anchoring = ours.hasAnchoringBounds();
    judge.previousEnd = lastEnd >= 0 ? lastEnd : failed ? 0 : judge.from;
    assertEquals(
        Arrays.toString(meaning.apply(judge)),
        Arrays.toString(actual),
        () -> "JDK " + Arrays.toString(expected) + " after" + calls);
    parted = !sameSpan;
  }

  private boolean spansMayDiffer() {
    return Accident.inSpans(pattern.regex, pattern.flags, pattern.tree.root(), text)
        || (failed && Accident.afterFailure(pattern.tree.root()))
        || (ours.hasTransparentBounds()
            && !ours.hasAnchoringBounds()
            && ours.regionEnd() < text.length()
            && Accident.isCanonical(pattern.regex, pattern.flags))
        || splitsPair(ours.regionStart())
        || splitsPair(ours.regionEnd());
  }

  private boolean splitsPair(int at) {
    return at > 0 && text.codePointAt(at - 1) > Character.MAX_VALUE;
  }

  private static int[] groups(boolean found, MatchResult match) {
    return IntStream.range(0, found ? 2 * match.groupCount() + 2 : 0)
        .map(slot -> slot % 2 == 0 ? match.start(slot / 2) : match.end(slot / 2))
        .toArray();
  }

  /** Requires equal results, or exceptions of one class. */
  private void same(String call, Supplier<Object> jdk, Supplier<Object> kleene) {
    calls.append(' ').append(call).append(';');
    try {
      assertEquals(outcome(jdk), outcome(kleene), () -> "after" + calls);
    } catch (Reference.GaveUp | StackOverflowError tooHard) {
      parted = true;
    }
  }

  private static Object outcome(Supplier<Object> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException | IllegalStateException e) {
      return e.getClass();
    } catch (IndexOutOfBoundsException e) {
      return IndexOutOfBoundsException.class;
    }
  }
}
