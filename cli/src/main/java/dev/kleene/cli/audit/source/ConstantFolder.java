package dev.kleene.cli.audit.source;

import static dev.kleene.cli.audit.source.VariableResolver.name;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.kleene.Matcher;
import dev.kleene.Pattern;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out the strings, chars and ints that an expression has on every run. */
final class ConstantFolder {
  /** Constants that double one another could otherwise fill the heap. */
  private static final int MAX_LENGTH = 1 << 20;

  private static final Map<String, Integer> FLAGS =
      Map.of(
          "UNIX_LINES", Pattern.UNIX_LINES,
          "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
          "COMMENTS", Pattern.COMMENTS,
          "MULTILINE", Pattern.MULTILINE,
          "LITERAL", Pattern.LITERAL,
          "DOTALL", Pattern.DOTALL,
          "UNICODE_CASE", Pattern.UNICODE_CASE,
          "CANON_EQ", Pattern.CANON_EQ,
          "UNICODE_CHARACTER_CLASS", Pattern.UNICODE_CHARACTER_CLASS);

  /** A Unicode escape, or as group 1 a pair of backslashes, the second of which starts none. */
  private static final Pattern UNICODE_ESCAPE =
      Pattern.compile("(\\\\\\\\)|\\\\u+(\\p{XDigit}{4})");

  private final VariableResolver resolver;
  private final IdentityHashMap<Node, Optional<Object>> variables = new IdentityHashMap<>();

  ConstantFolder(VariableResolver resolver) {
    this.resolver = resolver;
  }

  Optional<String> string(Expression expression) {
    return value(expression).filter(String.class::isInstance).map(String.class::cast);
  }

  /** The flags of {@code Pattern.compile}, or the array of them in an annotation. */
  Optional<Integer> flags(Expression expression) {
    if (expression instanceof ArrayInitializerExpr array) {
      return array.getValues().stream()
          .map(this::flags)
          .reduce(Optional.of(0), (all, one) -> all.flatMap(a -> one.map(b -> a | b)));
    }
    return value(expression).filter(Integer.class::isInstance).map(Integer.class::cast);
  }

  private Optional<Object> value(Expression expression) {
    if (expression instanceof StringLiteralExpr literal) {
      return Optional.of(unicode(literal.getValue()).translateEscapes());
    }
    if (expression instanceof TextBlockLiteralExpr block) {
      return Optional.of(unicode(block.getValue()).stripIndent().translateEscapes());
    }
    if (expression instanceof CharLiteralExpr literal) {
      return Optional.of(unicode(literal.getValue()).translateEscapes().charAt(0));
    }
    if (expression instanceof IntegerLiteralExpr literal) {
      return Optional.of(literal.asNumber().intValue());
    }
    if (expression instanceof EnclosedExpr enclosed) {
      return value(enclosed.getInner());
    }
    if (expression instanceof CastExpr cast) {
      return value(cast.getExpression()).flatMap(inner -> as(cast.getTypeAsString(), inner));
    }
    if (expression instanceof BinaryExpr binary) {
      return chain(binary);
    }
    if (expression instanceof MethodCallExpr call) {
      boolean quotes =
          name(call).equals("quote")
              && call.getArguments().size() == 1
              && call.getScope().filter(scope -> name(scope).equals("Pattern")).isPresent();
      return quotes ? string(call.getArgument(0)).map(Pattern::quote) : Optional.empty();
    }
    Optional<Node> variable = resolver.of(expression);
    return variable.isPresent()
        ? variable(variable.get())
        : Optional.ofNullable(FLAGS.get(name(expression)));
  }

  private static String unicode(String source) {
    return UNICODE_ESCAPE
        .matcher(source)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) != null
                        ? escape.group()
                        : Character.toString(Integer.parseInt(escape.group(2), 16))));
  }

  /** Long concatenations lean left, so that side is walked without recursion. */
  private Optional<Object> chain(BinaryExpr root) {
    Deque<BinaryExpr> operations = new ArrayDeque<>();
    Expression first = root;
    for (; first instanceof BinaryExpr binary; first = binary.getLeft()) {
      operations.push(binary);
    }
    Optional<Object> result = value(first);
    for (BinaryExpr next : operations) {
      result =
          result.flatMap(a -> value(next.getRight()).flatMap(b -> apply(next.getOperator(), a, b)));
    }
    return result;
  }

  private static Optional<Object> apply(BinaryExpr.Operator operator, Object left, Object right) {
    boolean plus = operator == BinaryExpr.Operator.PLUS;
    if (left instanceof Integer a && right instanceof Integer b) {
      return plus || operator == BinaryExpr.Operator.BINARY_OR
          ? Optional.of(plus ? a + b : a | b)
          : Optional.empty();
    }
    String joined = String.valueOf(left) + right;
    boolean joins = plus && (left instanceof String || right instanceof String);
    return joins && joined.length() <= MAX_LENGTH ? Optional.of(joined) : Optional.empty();
  }

  /** A value as a type, unless that would convert it. */
  private static Optional<Object> as(String type, Object value) {
    boolean fits =
        value instanceof String
            || type.equals("var")
            || type.equals(value instanceof Character ? "char" : "int");
    return fits ? Optional.of(value) : Optional.empty();
  }

  private Optional<Object> variable(Node variable) {
    // The first entry ends a cycle of definitions.
    Optional<Object> known = variables.putIfAbsent(variable, Optional.empty());
    if (known == null && variable instanceof VariableDeclarator declarator) {
      String type = declarator.getTypeAsString();
      variables.put(variable, onlyValue(declarator).flatMap(this::value).flatMap(v -> as(type, v)));
    }
    return variables.getOrDefault(variable, Optional.empty());
  }

  /** What a variable is given, if that happens once and no other file can change it. */
  private Optional<Expression> onlyValue(VariableDeclarator variable) {
    if (variable.getParentNode().orElse(variable) instanceof FieldDeclaration field
        && !field.isFinal()
        && !field.isPrivate()) {
      return Optional.empty();
    }
    if (resolver.uses(variable).anyMatch(ConstantFolder::isStepped)) {
      return Optional.empty();
    }
    List<AssignExpr> assignments = resolver.assignments(variable);
    if (assignments.isEmpty()) {
      return variable.getInitializer();
    }
    return assignments.size() == 1
            && variable.getInitializer().isEmpty()
            && assignments.get(0).getOperator() == AssignExpr.Operator.ASSIGN
        ? Optional.of(assignments.get(0).getValue())
        : Optional.empty();
  }

  private static boolean isStepped(Expression use) {
    return use.getParentNode().orElse(use) instanceof UnaryExpr unary
        && unary.getOperator().asString().length() == "++".length();
  }
}
