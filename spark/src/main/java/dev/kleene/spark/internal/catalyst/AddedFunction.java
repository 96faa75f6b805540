package dev.kleene.spark.internal.catalyst;

import dev.kleene.RegexLimitException;
import dev.kleene.spark.internal.row.LikeFunction;
import dev.kleene.spark.internal.row.RowFunction;
import dev.kleene.spark.internal.row.WhichFunction;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.CreateArray;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.ImplicitCastInputTypes;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.internal.types.AbstractArrayType;
import org.apache.spark.sql.internal.types.StringTypeBinaryLcase$;
import org.apache.spark.sql.internal.types.StringTypeWithCollation$;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** A function that Spark lacks. Its text may have the collations that {@code rlike} takes. */
public abstract class AddedFunction extends RowExpression implements ImplicitCastInputTypes {
  private static final long serialVersionUID = 1;

  private static final AbstractDataType TEXT = StringTypeBinaryLcase$.MODULE$;
  private static final AbstractDataType STRING = StringTypeWithCollation$.MODULE$;

  @SuppressWarnings("serial") // Scala's sequences are serializable.
  private final Seq<Expression> arguments;

  AddedFunction(Seq<Expression> arguments) {
    this.arguments = arguments;
  }

  /** The functions, as Spark's registry takes them. */
  public static List<
          Tuple3<FunctionIdentifier, ExpressionInfo, Function1<Seq<Expression>, Expression>>>
      registrations() {
    return List.of(
        registration(
            new Like(Seqs.of(List.of())),
            "(text, pattern, syntax) - Whether a pattern in the named syntax matches: the whole"
                + " text if that is 'textbook', and otherwise any part of it."),
        registration(
            new Which(Seqs.of(List.of())),
            "(text, patterns) - The indexes, from 0, of the Java patterns in an array that match"
                + " some part of the text."));
  }

  private static Tuple3<FunctionIdentifier, ExpressionInfo, Function1<Seq<Expression>, Expression>>
      registration(AddedFunction prototype, String usage) {
    String name = prototype.prettyName();
    String className = prototype.getClass().getName();
    return new Tuple3<>(
        new FunctionIdentifier(name),
        new ExpressionInfo(className, null, name, name + usage, "", "", "", "", "", "", "java_udf"),
        prototype::withArguments);
  }

  /** Checks a constant pattern too, so that a bad one stops the query before any task starts. */
  @Override
  public final TypeCheckResult checkInputDataTypes() {
    if (arguments.size() != inputTypes().size()) {
      return new TypeCheckResult.TypeCheckFailure(
          "%s takes %d arguments, not %d"
              .formatted(prettyName(), inputTypes().size(), arguments.size()));
    }
    TypeCheckResult types = ImplicitCastInputTypes.super.checkInputDataTypes();
    try {
      if (types.isSuccess()
          && Seqs.toList(arguments).stream().skip(1).allMatch(AddedFunction::isPlainConstant)) {
        List<Expression> onEmptyText = new ArrayList<>(Seqs.toList(arguments));
        onEmptyText.set(0, Literal.create("", arguments.head().dataType()));
        withArguments(Seqs.of(onEmptyText)).eval(InternalRow.empty());
      }
    } catch (IllegalArgumentException | RegexLimitException refused) {
      return new TypeCheckResult.TypeCheckFailure(refused.getMessage());
    }
    return types;
  }

  private static boolean isPlainConstant(Expression argument) {
    return argument instanceof Literal
        || (argument instanceof CreateArray
            && argument.children().forall(Literal.class::isInstance));
  }

  @Override
  public final Seq<Expression> children() {
    return arguments;
  }

  @Override
  public final Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return withArguments(children);
  }

  @Override
  public final boolean nullable() {
    return arguments.exists(Expression::nullable);
  }

  @Override
  public final Object productElement(int index) {
    return arguments;
  }

  /** {@code kleene_like(text, pattern, syntax)}. */
  public static final class Like extends AddedFunction {
    private static final long serialVersionUID = 1;

    public Like(Seq<Expression> arguments) {
      super(arguments);
    }

    @Override
    public String prettyName() {
      return "kleene_like";
    }

    @Override
    public Seq<AbstractDataType> inputTypes() {
      return Seqs.of(List.of(TEXT, STRING, STRING));
    }

    @Override
    public DataType dataType() {
      return DataTypes.BooleanType;
    }

    @Override
    public RowFunction newFunction(boolean generated) {
      return new LikeFunction(cacheFor(constant(1) != null && constant(2) != null), flags());
    }

    @Override
    RowExpression withArguments(Seq<Expression> arguments) {
      return new Like(arguments);
    }
  }

  /** {@code kleene_which(text, patterns)}. */
  public static final class Which extends AddedFunction {
    private static final long serialVersionUID = 1;

    public Which(Seq<Expression> arguments) {
      super(arguments);
    }

    @Override
    public String prettyName() {
      return "kleene_which";
    }

    @Override
    public Seq<AbstractDataType> inputTypes() {
      return Seqs.of(List.of(TEXT, new AbstractArrayType(STRING)));
    }

    @Override
    public DataType dataType() {
      return DataTypes.createArrayType(DataTypes.IntegerType, false);
    }

    @Override
    public RowFunction newFunction(boolean generated) {
      return new WhichFunction(cacheFor(constant(1) != null), flags());
    }

    @Override
    RowExpression withArguments(Seq<Expression> arguments) {
      return new Which(arguments);
    }
  }
}
