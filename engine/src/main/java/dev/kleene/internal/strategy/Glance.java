package dev.kleene.internal.strategy;

import dev.kleene.internal.backtrack.FirstPath;
import dev.kleene.internal.dfa.DfaScan;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.dfa.StringScan;
import dev.kleene.internal.prefilter.Prefilter;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Answers calls on a short string without a {@link Search}, where a hot pattern allows. Most such
 * calls would spend longer setting up than matching. It gives up once it has wasted more than a
 * constant beyond the distance covered, so a loop of calls is linear.
 */
public final class Glance {
  /** In place of a span: there is no match. */
  public static final long NO_MATCH = -1;

  /** In place of a span: the call needs a search. */
  public static final long GAVE_UP = -2;

  /** In place of a span: groups are likely to be wanted, so call again with slots for them. */
  public static final long NEEDS_SLOTS = -3;

  /** How many units a call may read in vain, beyond two for each that it passes. */
  private static final int FREE_WASTE = 48;

  /** Up to this many units, reading forward is quicker than setting up a {@link Tail}. */
  private static final int SHORTEST_TAIL = 32;

  private Glance() {}

  private static long span(int start, int end) {
    return (long) start << 32 | end;
  }

  public static int start(long span) {
    return (int) (span >> 32);
  }

  public static int end(long span) {
    return (int) span;
  }

  /** The span of the whole string, if that matches. Any slots given get the match's groups. */
  public static long matches(Plan plan, String string, int @Nullable [] slots) {
    Engines engines = enginesFor(plan, string);
    if (engines == null) {
      return GAVE_UP;
    } else if (string.length() < engines.facts.minLength()) {
      return NO_MATCH;
    }
    Prefilter prefilter = engines.prefilter(false);
    if (prefilter != null
        && prefilter.isWorthALook(string.length())
        && prefilter.find(string, 0) < 0) {
      return NO_MATCH;
    }
    if (!serves(engines)) {
      return GAVE_UP;
    } else if (slots == null && engines.wantsGroups()) {
      return NEEDS_SLOTS;
    } else if (slots != null
        && FirstPath.follow(engines.guided(), string, 0, slots) == string.length()) {
      return span(0, string.length());
    }
    int end = DfaScan.end(StringScan.anchored(engines.dfa(MatchKind.ALL), string, 0));
    if (end != DfaScan.GAVE_UP && end != string.length()) {
      return NO_MATCH;
    }
    return end == DfaScan.GAVE_UP || slots != null ? GAVE_UP : span(0, end);
  }

  /** The span of the leftmost match from {@code origin} on. Any slots given get its groups. */
  public static long find(Plan plan, String string, int origin, int @Nullable [] slots) {
    Engines engines = enginesFor(plan, string);
    if (engines == null) {
      return GAVE_UP;
    }
    if (engines.verbatim != null) {
      int start = engines.verbatim.find(string, origin);
      return start < 0 ? NO_MATCH : span(start, start + engines.verbatim.length(false));
    }
    boolean anchored = engines.facts.anchored();
    int lastStart = string.length() - engines.facts.minLength();
    lastStart = anchored ? Math.min(lastStart, 0) : lastStart;
    Prefilter prefilter = anchored ? null : engines.prefilter(false);
    CodePointSet first = engines.firstCodePoints;
    int needle = prefilter == null ? Integer.MAX_VALUE : -1;
    boolean fromEnd = engines.endsAtTail && !anchored;
    int wasted = 0;
    for (int at = origin; at <= lastStart; at++) {
      if (at > needle && prefilter != null) {
        int found = prefilter.find(string, prefilter.firstNeedle(at, 0));
        if (found < 0) {
          break;
        }
        needle = prefilter.latestStart(found);
        at = prefilter.earliestStart(string, found, at);
      }
      if (!serves(engines)) {
        return GAVE_UP;
      } else if (slots == null && engines.wantsGroups()) {
        return NEEDS_SLOTS;
      }
      if (fromEnd && string.length() - at > SHORTEST_TAIL) {
        at = Tail.firstStart(engines.dfa(MatchKind.BACKWARD), new Text(string), at);
        if (at < 0) {
          return at == DfaScan.NONE ? NO_MATCH : GAVE_UP;
        }
        fromEnd = false;
      }
      at = first.skipOthers(string, at, Math.min(needle, lastStart));
      if (slots != null && FirstPath.follow(engines.guided(), string, at, slots) >= 0) {
        return span(at, slots[1]);
      }
      long result = StringScan.anchored(engines.leftmostDfa(), string, at);
      int end = DfaScan.end(result);
      wasted += DfaScan.stop(result) - Math.max(at, end) + 1;
      if (end == DfaScan.GAVE_UP
          || (end >= 0 && slots != null)
          || wasted > FREE_WASTE + 2 * (at - origin)) {
        return GAVE_UP;
      } else if (end >= 0) {
        return span(at, end);
      }
    }
    return NO_MATCH;
  }

  private static boolean serves(Engines engines) {
    return engines.usesDfa() && (!engines.wantsGroups() || engines.guided().suitsFirstPath);
  }

  private static @Nullable Engines enginesFor(Plan plan, String string) {
    return string.length() <= Prefilter.SHORT_TEXT ? plan.engines : null;
  }
}
