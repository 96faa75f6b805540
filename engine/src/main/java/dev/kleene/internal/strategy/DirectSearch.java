package dev.kleene.internal.strategy;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.backtrack.MandatoryPath;
import dev.kleene.internal.engine.DirectEngine;
import dev.kleene.internal.prefilter.Prefilter;
import dev.kleene.internal.text.CodePointSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows a plan for calls that need no set-up: it rules out what lengths and required literals
 * can, and asks the plan's {@link DirectEngine} about the rest. Results are as that gives them, or
 * {@link #NOT_TRIED}. Shared by threads.
 *
 * @param <T> {@code String}, or {@code byte[]} for UTF-8
 */
public final class DirectSearch<T> {
  /** In place of slots, by identity: a {@link Searcher} would do better, or there is no engine. */
  @SuppressWarnings("MutablePublicArray") // It has no elements.
  public static final int[] NOT_TRIED = new int[0];

  /** In a long text, a match this near is found before a prefilter could be started. */
  public static final int NEAR = 48;

  /** The rest of a text is short up to this length. */
  private static final int SHORT_TEXT = 1024;

  /** The same where {@code indexOf} does the skipping, which leaves a searcher less to gain. */
  private static final int SHORT_FOR_INDEX_OF = 8192;

  /** Up to this length, reading forward is quicker than setting up to read from the end. */
  private static final int SHORT_BEFORE_END_ANCHOR = 160;

  /** An engine is worth asking while it answers this many calls for each that it gives up. */
  private static final int DEBT_PER_GIVE_UP = 6;

  /** A vectorised scan passes this many units in a nanosecond. */
  private static final int SCANNED_PER_CREDIT = 8;

  private static final int MAX_DEBT = 64 * DEBT_PER_GIVE_UP;

  private final @Nullable DirectEngine<T> engine;
  private final boolean cold;

  /** Whether the engine's first match may not be the longest, so that it can only match wholes. */
  private final boolean onlyWholes;

  private final int minLength;
  private final int maxLength;
  private final boolean anchored;

  /** The ASCII characters that a match may start with. */
  private final long firstBelow64;

  private final long firstBelow128;

  /** A search of more units than this belongs to a {@link Searcher}, unless its match is near. */
  private final int longestSearch;

  /** How far such a search looks for a near match; 0 if it does not. */
  private final int nearLook;

  /** The engine, if it is generated code that does its own skipping. */
  private final @Nullable DirectEngine<T> unaided;

  /** Text that every match holds, and how far into the match it can start. */
  private final @Nullable String literal;

  private final int literalOffset;
  private final @Nullable Prefilter prefilter;

  /** From this length on, a look for what a match must hold is quicker than a failed attempt. */
  private final int shortestChecked;

  /** Threads race to change it, which only shifts the moment when the engine is retired. */
  private int debt;

  /** With nothing known of the pattern. */
  DirectSearch(@Nullable DirectEngine<T> engine, Stage stage, boolean onlyWholes) {
    this.engine = engine;
    this.cold = stage.isCold();
    this.onlyWholes = onlyWholes;
    this.minLength = 0;
    this.maxLength = UNBOUNDED;
    this.anchored = false;
    this.firstBelow64 = -1;
    this.firstBelow128 = -1;
    this.longestSearch = UNBOUNDED;
    this.nearLook = 0;
    this.unaided = null;
    this.literal = null;
    this.literalOffset = 0;
    this.prefilter = null;
    this.shortestChecked = UNBOUNDED;
  }

  DirectSearch(@Nullable DirectEngine<T> engine, Strategy pattern, Plan plan, boolean utf8) {
    boolean indexOf = plan.direct() == EngineKind.INDEX_OF;
    Prefilter filter = engine == null ? null : pattern.prefilter(plan, utf8);
    MandatoryPath path = pattern.mandatoryPath();
    boolean filters =
        filter != null
            && !indexOf
            && filter.beatsFirstSet()
            && (utf8 || path.literal.length() < 2 || filter.hasVeryRareChar());
    boolean hasLiteral =
        !filters
            && !indexOf
            && !utf8
            && !path.literal.isEmpty()
            && pattern.config.allows(EngineKind.PREFILTER);
    this.engine = engine;
    this.cold = plan.stage().isCold();
    this.onlyWholes = pattern.plain.longest && pattern.literal == null;
    this.minLength = plan.minLength();
    this.maxLength = plan.maxLength();
    this.anchored = plan.anchored();
    CodePointSet first = Objects.requireNonNullElse(plan.first(), CodePointSet.ALL);
    this.firstBelow64 = first.asciiBits(0);
    this.firstBelow128 = first.asciiBits(1);
    this.nearLook = indexOf ? 0 : filter != null && filter.beatsFirstSet() ? NEAR / 6 : NEAR;
    this.unaided =
        plan.direct() == EngineKind.GENERATED_CODE && !filters && !hasLiteral && !onlyWholes
            ? engine
            : null;
    this.literal = hasLiteral ? path.literal : null;
    this.literalOffset = path.literalOffset;
    this.prefilter = filters ? filter : null;
    this.shortestChecked =
        filter != null && filters
            ? filter.shortestWorthALook()
            : hasLiteral && path.backtracks ? 0 : UNBOUNDED;
    boolean byIndexOf =
        indexOf || hasLiteral || (filter != null && filters && filter.looksForOneChar());
    int shortText = byIndexOf ? SHORT_FOR_INDEX_OF : SHORT_TEXT;
    if (cold || (indexOf && minLength == 1)) {
      this.longestSearch = UNBOUNDED;
    } else if (plan.uses(EngineKind.REVERSE_ANCHORED)) {
      this.longestSearch = SHORT_BEFORE_END_ANCHOR;
    } else {
      this.longestSearch =
          filter == null && plan.search().get(0) == plan.direct() ? UNBOUNDED : shortText;
    }
  }

  /** Whether the engine should make way before a call on this many units. */
  boolean isOutgrown(int length) {
    return debt > MAX_DEBT || (engine != null && engine.credit < (cold ? length : 0));
  }

  boolean givesUpOften() {
    return debt > MAX_DEBT;
  }

  /** The match of a whole region. */
  public int @Nullable [] matches(T text, int from, int to, int @Nullable [] reusable) {
    int length = to - from;
    if (length < minLength || length > maxLength || !mayStart(text, from, to)) {
      return null;
    }
    return unaided != null
        ? noted(unaided.run(text, from, to, from, DirectEngine.WHOLE, reusable))
        : search(text, from, to, from, DirectEngine.WHOLE, reusable);
  }

  /** The match at the start of a region. */
  public int @Nullable [] lookingAt(T text, int from, int to, int @Nullable [] reusable) {
    return to - from < minLength || !mayStart(text, from, to)
        ? null
        : search(text, from, to, from, from, reusable);
  }

  /** The leftmost match from {@code at} on. */
  public int @Nullable [] find(T text, int from, int to, int at, int @Nullable [] reusable) {
    if (to - at < minLength || (anchored && (at != from || !mayStart(text, from, to)))) {
      return null;
    }
    int lastStart = anchored ? at : to - minLength;
    return unaided != null && to - at <= longestSearch
        ? noted(unaided.run(text, from, to, at, lastStart, reusable))
        : search(text, from, to, at, lastStart, reusable);
  }

  private boolean mayStart(T text, int at, int to) {
    if (at == to) {
      return true;
    }
    int unit = text instanceof String string ? string.charAt(at) : ((byte[]) text)[at] & 0xFF;
    return unit >= 128 || ((unit < 64 ? firstBelow64 : firstBelow128) >>> unit & 1) != 0;
  }

  /**
   * Skips to what a match must hold, and runs the engine from there. It is one method, too long to
   * inline, so that the JIT compiler compiles it once and its callers stay small.
   */
  private int @Nullable [] search(
      T text, int from, int to, int at, int lastStart, int @Nullable [] reusable) {
    if (engine == null || (onlyWholes && lastStart != DirectEngine.WHOLE)) {
      return NOT_TRIED;
    }
    boolean seeking = lastStart > at;
    if (seeking && to - at > longestSearch) {
      int[] near =
          nearLook > 0
              ? run(text, from, to, at, at + Math.min(nearLook, lastStart - at), reusable)
              : null;
      return near == null ? NOT_TRIED : near;
    }
    int start = at;
    if (seeking
        || (to - at >= shortestChecked
            && to - at <= (lastStart == DirectEngine.WHOLE ? SHORT_FOR_INDEX_OF : SHORT_TEXT))) {
      int found = at;
      if (!(text instanceof String string)) {
        if (prefilter != null) {
          found = prefilter.find((byte[]) text, prefilter.firstNeedle(at, from), to);
          start =
              seeking && found >= 0
                  ? prefilter.earliestStart((byte[]) text, from, to, found, at)
                  : at;
        }
      } else if (string.length() - to > SHORT_TEXT) {
        // String.indexOf cannot be told where to stop.
        start = at;
      } else if (literal != null) {
        found =
            literal.length() == 1
                ? string.indexOf(literal.charAt(0), at)
                : string.indexOf(literal, at);
        if (seeking && found - literalOffset > at) {
          // The offset is the most units that could come before, so may end inside a pair.
          start = found - literalOffset;
          start -= literalOffset > 0 && Character.isLowSurrogate(string.charAt(start)) ? 1 : 0;
        }
      } else if (prefilter != null) {
        found = prefilter.find(string, prefilter.firstNeedle(at, from), to);
        start = seeking && found >= 0 ? prefilter.earliestStart(string, from, found, at) : at;
      }
      if (to - at > SHORT_TEXT) {
        engine.charge(((found < 0 ? to : found) - at) / SCANNED_PER_CREDIT);
      }
      if (found < 0 || (seeking && start > lastStart)) {
        return null;
      }
    }
    return run(text, from, to, start, lastStart, reusable);
  }

  /** As {@link DirectEngine#run}, keeping count of how often the engine gives up. */
  int @Nullable [] run(T text, int from, int to, int at, int lastStart, int @Nullable [] reusable) {
    return engine == null ? NOT_TRIED : noted(engine.run(text, from, to, at, lastStart, reusable));
  }

  private int @Nullable [] noted(int @Nullable [] result) {
    if (result == DirectEngine.GAVE_UP) {
      debt += DEBT_PER_GIVE_UP;

    } else if (debt > 0) {
      debt--;
    }
    return result;
  }
}
