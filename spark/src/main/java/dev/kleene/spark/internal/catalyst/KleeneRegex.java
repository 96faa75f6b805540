package dev.kleene.spark.internal.catalyst;

import dev.kleene.spark.internal.pattern.PatternCache;
import dev.kleene.spark.internal.row.RegexOperation;
import dev.kleene.spark.internal.row.RowFunction;
import dev.kleene.spark.internal.row.SparkRegexFunction;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.RLike;
import org.apache.spark.sql.catalyst.expressions.RegExpCount;
import org.apache.spark.sql.catalyst.expressions.RegExpExtract;
import org.apache.spark.sql.catalyst.expressions.RegExpExtractAll;
import org.apache.spark.sql.catalyst.expressions.RegExpInStr;
import org.apache.spark.sql.catalyst.expressions.RegExpReplace;
import org.apache.spark.sql.catalyst.expressions.StringSplit;
import org.apache.spark.sql.catalyst.expressions.codegen.GenerateMutableProjection;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.Enumeration;
import scala.Function1;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** One of Spark's regex expressions, run by Kleene. To the optimizer it looks like the original. */
public final class KleeneRegex extends RowExpression {
  private static final long serialVersionUID = 1;

  private static final Map<Class<?>, Supplier<RegexOperation>> OPERATIONS =
      Map.of(
          RLike.class, RegexOperation.Test::new,
          RegExpCount.class, RegexOperation.Count::new,
          RegExpInStr.class, RegexOperation.Locate::new,
          RegExpExtract.class, RegexOperation.Extract::new,
          RegExpExtractAll.class, RegexOperation.ExtractAll::new,
          RegExpReplace.class, RegexOperation.Replace::new,
          StringSplit.class, RegexOperation.Split::new);

  @SuppressWarnings("serial") // Every concrete expression is serializable.
  private final Expression original;

  public KleeneRegex(Expression original) {
    this.original = original;
  }

  static boolean replaces(Expression expression) {
    return OPERATIONS.containsKey(expression.getClass()) && !SparkPositions.differIn(expression);
  }

  /** Kleene's form of an expression, or Spark's if its constants leave no row to Kleene. */
  static Expression of(Expression original) {
    KleeneRegex kleene = new KleeneRegex(original);
    return !original.resolved() || kleene.acceptsConstants() ? kleene : evaluable(original);
  }

  private static Expression evaluable(Expression original) {
    return original instanceof RegExpCount count ? count.replacement() : original;
  }

  private boolean acceptsConstants() {
    Object regex = constant(1);
    Object third = constant(2);
    return regex == null
        || PatternCache.CONSTANTS
            .vetted(regex.toString(), flags())
            .filter(pattern -> third == null || newOperation().accepts(pattern, third))
            .isPresent();
  }

  private RegexOperation newOperation() {
    return Objects.requireNonNull(OPERATIONS.get(original.getClass())).get();
  }

  @Override
  public RowFunction newFunction(boolean generated) {
    return new SparkRegexFunction(
        newOperation(), cacheFor(constant(1) != null), flags(), new Fallback(generated));
  }

  /** Runs the original as Spark would here, since its generated code throws other exceptions. */
  private final class Fallback implements RowFunction {
    private final boolean generated;
    private final Expression spark =
        evaluable(original.withNewChildren(detachedArguments()))
            .freshCopyIfContainsStatefulExpression();
    private @Nullable Function1<InternalRow, InternalRow> projection;

    Fallback(boolean generated) {
      this.generated = generated;
    }

    @Override
    public Object apply(Object[] arguments) {
      GenericInternalRow row = new GenericInternalRow(arguments);
      if (!generated) {
        return spark.eval(row);
      }
      if (projection == null) {
        projection = GenerateMutableProjection.generate(Seqs.of(List.of(spark)), false);
      }
      return projection.apply(row).get(0, dataType());
    }
  }

  @Override
  RowExpression withArguments(Seq<Expression> arguments) {
    return new KleeneRegex(original.withNewChildren(arguments));
  }

  /** Chooses again, since the optimizer may have folded an argument to a constant. */
  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return of(original.withNewChildren(children));
  }

  @Override
  public Seq<Expression> children() {
    return original.children();
  }

  @Override
  public DataType dataType() {
    return original.dataType();
  }

  @Override
  public boolean nullable() {
    return original.nullable();
  }

  @Override
  public boolean expensive() {
    return evaluable(original).expensive();
  }

  @Override
  public Seq<Enumeration.Value> nodePatterns() {
    return original.nodePatterns();
  }

  /** The original's, so that a cached table is found whichever engine filled it. */
  @Override
  public Expression canonicalized() {
    return original.canonicalized();
  }

  @Override
  public Object productElement(int index) {
    return original;
  }

  @Override
  public String prettyName() {
    return "kleene_" + original.prettyName();
  }

  @Override
  public String toString() {
    return children().mkString(prettyName() + "(", ", ", ")");
  }

  @Override
  public String sql() {
    return original.sql();
  }
}
