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

  /** Up to this length, reading forward is quicker than setting up to read from the end. */
  private static final int SHORT_BEFORE_END_ANCHOR = 160;

  /** An engine is worth asking while it answers this many calls for each that it gives up. */
  private static final int DEBT_PER_GIVE_UP = 6;

  private static final int MAX_DEBT = 64 * DEBT_PER_GIVE_UP;

  final @Nullable DirectEngine<T> engine;
  private final boolean cold;

  /** Whether the engine's first match may not be the longest, so that it can only match wholes. */
  private final boolean onlyWholes;

  private final int minLength;
  private final int maxLength;
  private final boolean anchored;
  private final @Nullable CodePointSet first;

  /** A search of more units than this belongs to a {@link Searcher}, unless its match is near. */
  private final int longestSearch;

  private final boolean looksNear;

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
    this.first = null;
    this.longestSearch = UNBOUNDED;
    this.looksNear = false;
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
            && (utf8 || filter.isQuickOnStrings() || path.literal.length() < 2);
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
    this.first = plan.first();
    this.looksNear = !indexOf;
    this.literal = hasLiteral ? path.literal : null;
    this.literalOffset = path.literalOffset;
    this.prefilter = filters ? filter : null;
    this.shortestChecked =
        filter != null && filters
            ? filter.shortestWorthALook()
            : hasLiteral && path.backtracks ? 0 : UNBOUNDED;
    if (cold || (indexOf && minLength == 1)) {
      this.longestSearch = UNBOUNDED;
    } else if (plan.uses(EngineKind.REVERSE_ANCHORED)) {
      this.longestSearch = SHORT_BEFORE_END_ANCHOR;
    } else {
      this.longestSearch =
          filter == null && plan.search().get(0) == plan.direct() ? UNBOUNDED : SHORT_TEXT;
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
    if (engine == null) {
      return NOT_TRIED;
    } else if (to - from < minLength || to - from > maxLength || !mayMatchAt(text, from, to)) {
      return null;
    }
    return noted(engine.run(text, from, to, from, DirectEngine.WHOLE, reusable));
  }

  /** The match at the start of a region. */
  public int @Nullable [] lookingAt(T text, int from, int to, int @Nullable [] reusable) {
    if (engine == null || onlyWholes) {
      return NOT_TRIED;
    } else if (to - from < minLength || !mayMatchAt(text, from, to)) {
      return null;
    }
    return noted(engine.run(text, from, to, from, from, reusable));
  }

  /** The leftmost match from {@code at} on. */
  public int @Nullable [] find(T text, int from, int to, int at, int @Nullable [] reusable) {
    int lastStart = to - minLength;
    if (engine == null || onlyWholes) {
      return NOT_TRIED;
    } else if (at > lastStart) {
      return null;
    } else if (anchored) {
      return at == from ? lookingAt(text, from, to, reusable) : null;
    } else if (to - at > longestSearch) {
      int[] near =
          looksNear
              ? engine.run(text, from, to, at, Math.min(at + NEAR, lastStart), reusable)
              : null;
      return near == null ? NOT_TRIED : near;
    }
    int start = literal == null && prefilter == null ? at : firstStart(engine, text, from, to, at);
    return start < 0 || start > lastStart
        ? null
        : noted(engine.run(text, from, to, start, lastStart, reusable));
  }

  private boolean mayMatchAt(T text, int from, int to) {
    if (first != null && from < to) {
      int unit = text instanceof String string ? string.charAt(from) : ((byte[]) text)[from] & 0xFF;
      if (unit < 128 && !first.contains(unit)) {
        return false;
      }
    }
    return to - from < shortestChecked
        || to - from > SHORT_TEXT
        || needle(text, from, to, from) >= 0;
  }

  /** No match starts from {@code at} up to this position; -1 if none starts at all. */
  private int firstStart(DirectEngine<T> engine, T text, int from, int to, int at) {
    if (text instanceof String string && string.length() - to > SHORT_TEXT) {
      return at;
    }
    int found = needle(text, from, to, at);
    if (to - at > SHORT_TEXT) {
      engine.charge(((found < 0 ? to : found) - at) / 8);
    }
    if (found < 0) {
      return -1;
    } else if (prefilter != null) {
      return text instanceof String string
          ? prefilter.earliestStart(string, from, found, at)
          : prefilter.earliestStart((byte[]) text, from, to, found, at);
    }
    int start = found - literalOffset;
    // An offset counts the most units that could come before, so may end inside a pair.
    return start <= at
        ? at
        : Character.isLowSurrogate(((String) text).charAt(start)) ? start - 1 : start;
  }

  /**
   * Where the first thing that a match must hold is, or -1; or {@code at} if looking is too dear.
   */
  private int needle(T text, int from, int to, int at) {
    if (!(text instanceof String string)) {
      return Objects.requireNonNull(prefilter)
          .find((byte[]) text, prefilter.firstNeedle(at, from), to);
    } else if (string.length() - to > SHORT_TEXT) {
      return at;
    } else if (prefilter != null) {
      return prefilter.find(string, prefilter.firstNeedle(at, from), to);
    }
    String required = Objects.requireNonNull(literal);
    int found =
        required.length() == 1
            ? string.indexOf(required.charAt(0), at)
            : string.indexOf(required, at);
    return found < to ? found : -1;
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
