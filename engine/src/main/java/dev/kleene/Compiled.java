package dev.kleene;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.parse.Dialect;
import dev.kleene.internal.rewrite.BooleanOperators;
import dev.kleene.internal.rewrite.SkipPaths;
import dev.kleene.internal.strategy.EngineConfig;
import dev.kleene.internal.strategy.Strategy;
import dev.kleene.internal.text.LimitExceeded;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;

/** What every kind of matcher needs of its pattern, and the way there from the pattern's text. */
final class Compiled {
  private static final int ALL_FLAGS = 2 * Pattern.UNICODE_CHARACTER_CLASS - 1;

  final Strategy strategy;
  final int groupCount;
  final Map<String, Integer> groupNames;
  final Options options;

  /** The hidden groups of {@link Expression}, which {@link AbstractMatcher} applies; or 0. */
  final int keepGroup;

  final int skipGroup;

  /** Whether a search resumes one char after an empty match, even inside a surrogate pair. */
  final boolean stepsByChars;

  Compiled(Expression expression, Options options, EngineConfig config) {
    this.strategy = strategy(expression, config);
    this.groupCount = expression.visibleGroupCount();
    this.keepGroup = expression.keepGroup();
    this.skipGroup = expression.skipGroup();

    this.groupNames = Map.copyOf(expression.groupNames());
    this.options = options;
    this.stepsByChars = !expression.longest();
  }

  /** Shares the automata of another. */
  Compiled(Compiled other, Options options) {
    this.strategy = other.strategy;
    this.groupCount = other.groupCount;
    this.keepGroup = other.keepGroup;
    this.skipGroup = other.skipGroup;

    this.groupNames = other.groupNames;
    this.options = options;
    this.stepsByChars = other.stepsByChars;
  }

  /** The pattern's tree, with only the operators that the engines know. */
  static Expression parse(String regex, Syntax syntax, int flags) {
    return endSkips(parsePart(regex, syntax, flags, false));
  }

  /** The last step in making a tree, once nothing more is to be put after it. */
  static Expression endSkips(Expression expression) {
    return expression.skipGroup() == 0 ? expression : SkipPaths.end(expression);
  }

  /** A tree that still needs {@link #endSkips}. */
  static Expression parsePart(String regex, Syntax syntax, int flags, boolean acrossLines) {
    Objects.requireNonNull(regex, "regex");
    if ((flags & ~ALL_FLAGS) != 0) {
      throw new IllegalArgumentException(
          "unknown flags: 0x" + Integer.toHexString(flags & ~ALL_FLAGS));
    }
    Expression parsed =
        dialect(syntax).parse(regex, acrossLines ? Dialect.acrossLines(flags) : flags);
    try {
      return syntax == Syntax.TEXTBOOK
          ? parsed.withRoot(BooleanOperators.eliminate(parsed.root()))
          : parsed;
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  static Dialect dialect(Syntax syntax) {
    // The two have the same names. A switch would load one more class before the first match.
    return syntax == Syntax.JAVA ? Dialect.JAVA : Dialect.valueOf(syntax.name());
  }

  static Strategy strategy(Expression expression, EngineConfig config) {
    try {
      return new Strategy(expression, config);
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  /** Refuses a pattern with a backreference, unless the options accept them. */
  static void checkBackreferences(String regex, Strategy strategy, Options options) {
    if (options.backreferenceSteps == 0 && !strategy.isLinear()) {
      throw new PatternSyntaxException(
          "a backreference cannot be matched in linear time:"
              + " to match it under a step budget, compile with"
              + " Options.DEFAULT.withBackreferences()",
          regex,
          -1);
    }
  }

  int[] unsetGroups() {
    int[] slots = new int[2 * groupCount + 2];
    Arrays.fill(slots, -1);
    return slots;
  }

  int checkGroup(int group) {
    if (group < 0 || group > groupCount) {
      throw new IndexOutOfBoundsException("the pattern has no group " + group);
    }
    return group;
  }

  int groupNamed(String name) {
    Integer group = groupNames.get(name);
    if (group == null) {
      throw new IllegalArgumentException("the pattern has no group named " + name);
    }
    return group;
  }
}
