package dev.kleene.spark.internal.catalyst;

import dev.kleene.spark.internal.pattern.PatternCache;
import dev.kleene.spark.internal.row.RowFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.FalseLiteral$;
import org.apache.spark.sql.catalyst.util.CollationSupport;
import org.apache.spark.sql.execution.ScalarSubquery;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * An expression that is null if an argument is, and otherwise calls a {@link RowFunction}. Its
 * first argument is a text and its second a pattern.
 */
public abstract class RowExpression extends Expression implements Serializable {
  private static final long serialVersionUID = 1;

  /** The interpreter's function, which a thread takes while it uses it. */
  private transient volatile @Nullable AtomicReference<@Nullable RowFunction> idle;

  RowExpression() {}

  /** A function for one thread, which is generated code's or else the interpreter's. */
  public abstract RowFunction newFunction(boolean generated);

  abstract RowExpression withArguments(Seq<Expression> arguments);

  @Override
  public final @Nullable Object eval(InternalRow input) {
    Seq<Expression> children = children();
    Object[] arguments = new Object[children.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = children.apply(i).eval(input);
      if (arguments[i] == null) {
        return null;
      }
    }
    AtomicReference<@Nullable RowFunction> slot = idle;
    if (slot == null) {
      slot = new AtomicReference<>();
      idle = slot;
    }
    RowFunction function = slot.getAndSet(null);
    if (function == null) {
      function = newFunction(false);
    }
    Object answer = function.apply(arguments);
    slot.lazySet(function);
    return answer;
  }

  @Override
  public final ExprCode doGenCode(CodegenContext context, ExprCode result) {
    String source =
        context.addReferenceObj(
            "kleene", withArguments(detachedArguments()), RowExpression.class.getName());
    String function =
        context.addMutableState(
            RowFunction.class.getName(),
            "kleeneFunction",
            field -> field + " = " + source + ".newFunction(true);",
            false,
            true);
    Block code =
        code(
            "boolean %s = true; %s %s = %s;"
                .formatted(
                    result.isNull(),
                    CodeGenerator.javaType(dataType()),
                    result.value(),
                    CodeGenerator.defaultValue(dataType(), false)));
    StringJoiner arguments = new StringJoiner(", ");
    for (Expression child : Seqs.toList(children())) {
      ExprCode argument = child.genCode(context);
      code = code.$plus(argument.code()).$plus(code("if (!" + argument.isNull() + ") {"));
      arguments.add(argument.value().toString());
    }
    String call =
        "%s = false; %s = (%s) %s.apply(new Object[] {%s});"
            .formatted(
                result.isNull(),
                result.value(),
                CodeGenerator.boxedType(dataType()),
                function,
                arguments);
    code = code.$plus(code(call + "}".repeat(children().size())));
    return new ExprCode(code, nullable() ? result.isNull() : FalseLiteral$.MODULE$, result.value());
  }

  private static Block code(String java) {
    return new CodeBlock(Seqs.of(List.of(java)), Seqs.of(List.of()));
  }

  /**
   * The arguments, cut loose from the plan: each is a literal, or reads its place in a row of their
   * values. A subquery has been run by now, and so is a constant.
   */
  final Seq<Expression> detachedArguments() {
    List<Expression> detached = new ArrayList<>();
    for (Expression child : Seqs.toList(children())) {
      if (child instanceof Literal) {
        detached.add(child);
      } else if (child instanceof ScalarSubquery) {
        detached.add(new Literal(child.eval(InternalRow.empty()), child.dataType()));
      } else {
        detached.add(new BoundReference(detached.size(), child.dataType(), child.nullable()));
      }
    }
    return Seqs.of(detached);
  }

  /** The flags that the text's collation asks for. */
  final int flags() {
    return children().head().dataType() instanceof StringType text
        ? CollationSupport.collationAwareRegexFlags(text.collationId())
        : 0;
  }

  /** The value of an argument, if it is a literal and not null. */
  final @Nullable Object constant(int index) {
    return index < children().size() && children().apply(index) instanceof Literal literal
        ? literal.value()
        : null;
  }

  static PatternCache cacheFor(boolean constant) {
    return constant ? PatternCache.CONSTANTS : PatternCache.COLUMNS;
  }

  @Override
  public final boolean nullIntolerant() {
    return true;
  }

  @Override
  public final boolean foldable() {
    return children().forall(Expression::foldable);
  }

  @Override
  public final boolean canEqual(Object other) {
    return getClass().isInstance(other);
  }

  @Override
  public final int productArity() {
    return 1;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof RowExpression that
        && canEqual(that)
        && productElement(0).equals(that.productElement(0));
  }

  @Override
  public final int hashCode() {
    return 31 * getClass().getName().hashCode() + productElement(0).hashCode();
  }
}
