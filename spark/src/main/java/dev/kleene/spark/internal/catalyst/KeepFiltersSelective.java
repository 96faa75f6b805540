package dev.kleene.spark.internal.catalyst;

import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Subquery;
import org.apache.spark.sql.catalyst.rules.Rule;

/**
 * Writes Kleene's predicates as {@code p = true} in the filters that may feed a join.
 *
 * <p>Spark prunes one side's partitions by the other side's filter only if it knows the filter's
 * class as selective. It knows {@code RLike}, which Java cannot extend, and it knows comparisons.
 * This must run after the rules that would simplify the comparison away.
 */
public final class KeepFiltersSelective extends Rule<LogicalPlan> {
  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    if (!plan.exists(node -> node instanceof Join || node instanceof Subquery)) {
      return plan;
    }
    return plan.transform(
        Rewrites.of(
            node ->
                node instanceof Filter filter
                    ? filter.mapExpressions(KeepFiltersSelective::asComparisons)
                    : node));
  }

  private static Expression asComparisons(Expression condition) {
    if (condition instanceof RowExpression) {
      return new EqualTo(condition, Literal.TrueLiteral());
    }
    return condition instanceof And || condition instanceof Or || condition instanceof Not
        ? condition.mapChildren(KeepFiltersSelective::asComparisons)
        : condition;
  }
}
