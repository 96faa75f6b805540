package dev.kleene.spark.internal.catalyst;

import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.RegExpSubStr;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;

/**
 * Puts Kleene's expressions in place of Spark's. It runs after analysis, so that columns keep their
 * names, and before the optimizer, which evaluates constants and local tables itself.
 */
public final class UseKleene extends Rule<LogicalPlan> {
  private final SparkSession session;
  private final String setting;

  /** Takes the name of the setting that turns the rule off. */
  public UseKleene(SparkSession session, String setting) {
    this.session = session;
    this.setting = setting;
  }

  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    return plan.transformAllExpressionsWithSubqueries(Rewrites.of(this::rewrite));
  }

  /** Spark defines regexp_substr by regexp_extract, which the traversal meets next. */
  private Expression rewrite(Expression expression) {
    if (expression instanceof RegExpSubStr substring && isEnabled()) {
      return substring.replacement();
    }
    return KleeneRegex.replaces(expression) && isEnabled()
        ? KleeneRegex.of(expression)
        : expression;
  }

  /** Asked only of a plan with a regex, so a bad value cannot stop the SET that corrects it. */
  private boolean isEnabled() {
    String value = session.conf().get(setting, "true").strip();
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(setting + " must be true or false, not '" + value + "'");
    }
    return Boolean.parseBoolean(value);
  }
}
