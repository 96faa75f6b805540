package dev.kleene.cli.audit.source;

import static dev.kleene.cli.audit.source.VariableResolver.name;

import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.type.Type;
import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the places in one file that give a pattern to {@code java.util.regex}. With no class path
 * to consult, it takes a receiver for a string unless the file shows that it is something else.
 */
final class PatternFinder {
  private static final String JDK_PATTERN = "java.util.regex.Pattern";

  /** Calls that return something other than a string, with a method named like one of String's. */
  private static final Set<String> OTHER_RECEIVERS =
      Set.of("compile", "matcher", "on", "onPattern", "trimResults", "omitEmptyStrings");

  private final String file;
  private final CompilationUnit unit;
  private final VariableResolver resolver;
  private final ConstantFolder constants;
  private final SortedMap<Position, PatternUse> uses = new TreeMap<>();

  PatternFinder(String file, CompilationUnit unit) {
    this.file = file;
    this.unit = unit;
    resolver = new VariableResolver(unit);
    constants = new ConstantFolder(resolver);
  }

  List<PatternUse> find() {
    unit.walk(MethodCallExpr.class, this::call);
    unit.walk(AnnotationExpr.class, this::annotation);
    return List.copyOf(uses.values());
  }

  private void call(MethodCallExpr call) {
    String method = name(call);
    int arguments = call.getArguments().size();
    if (method.equals("compile") && (arguments == 1 || arguments == 2) && isOnPattern(call)) {
      Optional<Integer> flags =
          arguments == 1 ? Optional.of(0) : constants.flags(call.getArgument(1));
      Set<Call> calls = CallTracer.callsOn(call, resolver);
      add(call.getName(), "Pattern.compile", call.getArgument(0), flags, calls);
    } else if (method.equals("matches") && arguments == 2 && isOnPattern(call)) {
      add(call, "Pattern.matches", Call.MATCHES);
    } else {
      Optional<Call> kind =
          switch (method + "/" + arguments) {
            case "matches/1" -> Optional.of(Call.MATCHES);
            case "replaceFirst/2" -> Optional.of(Call.FIND);
            case "replaceAll/2", "split/1", "split/2", "splitWithDelimiters/2" ->
                Optional.of(Call.FIND_ALL);
            default -> Optional.empty();
          };
      if (kind.isPresent()
          && call.getScope().filter(this::mayBeString).isPresent()
          && mayBeString(call.getArgument(0))) {
        add(call, "String." + method, kind.get());
      }
    }
  }

  private void annotation(AnnotationExpr annotation) {
    if (!annotation.getName().getIdentifier().equals("Pattern")) {
      return;
    }
    Optional<Expression> regex =
        annotation instanceof SingleMemberAnnotationExpr single
            ? Optional.of(single.getMemberValue())
            : member(annotation, "regexp").or(() -> member(annotation, "value"));
    Optional<Integer> flags =
        member(annotation, "flags").map(constants::flags).orElse(Optional.of(0));
    regex.ifPresent(value -> add(annotation, "@Pattern", value, flags, Set.of(Call.MATCHES)));
  }

  private static Optional<Expression> member(AnnotationExpr annotation, String name) {
    return annotation.getChildNodes().stream()
        .filter(child -> child instanceof MemberValuePair && name(child).equals(name))
        .map(pair -> ((MemberValuePair) pair).getValue())
        .findFirst();
  }

  private void add(MethodCallExpr call, String api, Call kind) {
    add(call.getName(), api, call.getArgument(0), Optional.of(0), Set.of(kind));
  }

  private void add(
      Node at, String api, Expression regex, Optional<Integer> flags, Set<Call> calls) {
    String constant = flags.flatMap(known -> constants.string(regex)).orElse(null);
    Position begin = at.getBegin().orElseThrow();
    uses.put(begin, new PatternUse(file, begin.line, api, constant, flags.orElse(0), calls));
  }

  private boolean isOnPattern(MethodCallExpr call) {
    List<ImportDeclaration> imports = unit.getImports();
    if (call.getScope().isEmpty()) {
      return imports.stream()
          .filter(ImportDeclaration::isStatic)
          .map(i -> i.getNameAsString() + (i.isAsterisk() ? "." + name(call) : ""))
          .anyMatch((JDK_PATTERN + "." + name(call))::equals);
    }
    Expression scope = call.getScope().get();
    if (!name(scope).equals("Pattern")) {
      return false;
    }
    if (!scope.isNameExpr()) {
      return scope.toString().equals(JDK_PATTERN);
    }
    return !resolver.declaresType("Pattern")
        && imports.stream()
            .filter(i -> !i.isAsterisk() && i.getName().getIdentifier().equals("Pattern"))
            .allMatch(i -> i.getNameAsString().equals(JDK_PATTERN));
  }

  private boolean mayBeString(Expression value) {
    if (value instanceof EnclosedExpr enclosed) {
      return mayBeString(enclosed.getInner());
    }
    if (value instanceof CastExpr || value instanceof ObjectCreationExpr) {
      return mayBeString(((NodeWithType<?, ?>) value).getType());
    }
    if (value instanceof MethodCallExpr) {
      return !OTHER_RECEIVERS.contains(name(value));
    }
    if (value.isLiteralExpr()) {
      return value.isStringLiteralExpr() || value.isTextBlockLiteralExpr();
    }
    if (value.isThisExpr() || value.isSuperExpr() || value.isLambdaExpr()) {
      return false;
    }
    Optional<Node> declaration = resolver.of(value);
    if (declaration.isEmpty()) {
      return !isTypeName(name(value));
    }
    if (declaration.get() instanceof VariableDeclarator variable
        && variable.getType().isVarType()) {
      return variable
          .getInitializer()
          .filter(i -> !i.isAncestorOf(value))
          .map(this::mayBeString)
          .orElse(true);
    }
    return !(declaration.get() instanceof NodeWithType<?, ?> typed) || mayBeString(typed.getType());
  }

  private static boolean mayBeString(Type type) {
    return type.isUnknownType() || type.isVarType() || name(type).equals("String");
  }

  /** By convention: a capital, and then not capitals alone. */
  private static boolean isTypeName(String name) {
    return !name.isEmpty()
        && Character.isUpperCase(name.charAt(0))
        && name.chars().anyMatch(Character::isLowerCase);
  }
}
