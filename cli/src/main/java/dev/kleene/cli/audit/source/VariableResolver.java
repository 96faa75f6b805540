package dev.kleene.cli.audit.source;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Resolves the names of variables within one file, by Java's rules of scope. */
final class VariableResolver {
  private final Map<String, List<Expression>> mentions = new HashMap<>();
  private final Map<String, TypeDeclaration<?>> types = new HashMap<>();
  private final IdentityHashMap<Expression, Optional<Node>> resolved = new IdentityHashMap<>();
  private final Map<String, List<TypePatternExpr>> bindings = new HashMap<>();

  VariableResolver(CompilationUnit unit) {
    unit.walk(
        node -> {
          if (node instanceof NameExpr || node instanceof FieldAccessExpr) {
            mentions.computeIfAbsent(name(node), n -> new ArrayList<>()).add((Expression) node);
          } else if (node instanceof TypeDeclaration<?> type) {
            types.putIfAbsent(name(type), type);
          } else if (node instanceof TypePatternExpr binding) {
            bindings.computeIfAbsent(name(binding), n -> new ArrayList<>()).add(binding);
          }
        });
  }

  /** The last identifier of a name, a call or a declaration; empty for anything else. */
  static String name(Node node) {
    return node instanceof NodeWithSimpleName<?> named ? named.getNameAsString() : "";
  }

  static boolean precedes(Node first, Node second) {
    return first.getBegin().orElseThrow().isBefore(second.getBegin().orElseThrow());
  }

  /** JavaParser's own {@code equals} compares text, not place. */
  @SuppressWarnings("ReferenceEquality")
  static boolean same(Node first, Node second) {
    return first == second;
  }

  boolean declaresType(String name) {
    return types.containsKey(name);
  }

  /** The declarator, parameter or binding that an expression names, if it is in this file. */
  Optional<Node> of(Expression expression) {
    return resolved.computeIfAbsent(expression, this::resolve);
  }

  /** The expressions that name a variable. */
  Stream<Expression> uses(Node variable) {
    return mentions.getOrDefault(name(variable), List.of()).stream()
        .filter(use -> of(use).filter(found -> same(found, variable)).isPresent());
  }

  /** The assignments to a variable, besides its initialiser. */
  List<AssignExpr> assignments(Node variable) {
    List<AssignExpr> assignments = new ArrayList<>();
    for (Expression use : uses(variable).toList()) {
      if (use.getParentNode().orElse(use) instanceof AssignExpr assignment
          && same(assignment.getTarget(), use)) {
        assignments.add(assignment);
      }
    }
    return assignments;
  }

  private Optional<Node> resolve(Expression expression) {
    String name = name(expression);
    if (expression instanceof NameExpr) {
      return inScope(expression, name, false);
    }
    if (expression instanceof FieldAccessExpr access) {
      return access.getScope().isThisExpr()
          ? inScope(access, name, true)
          : field(name(access.getScope()), name, new HashSet<>());
    }
    return Optional.empty();
  }

  private Optional<Node> inScope(Expression use, String name, boolean onlyFields) {
    for (Node scope = use; scope.getParentNode().isPresent(); ) {
      scope = scope.getParentNode().get();
      Stream<? extends Node> locals = onlyFields ? Stream.empty() : locals(scope, name);
      Optional<Node> found =
          Stream.<Node>concat(
                  locals.filter(local -> name(local).equals(name) && precedes(local, use)),
                  member(scope, name, new HashSet<>()).stream())
              .findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Stream<? extends Node> locals(Node scope, String name) {
    Stream<TypePatternExpr> bound =
        scope instanceof CallableDeclaration<?>
            ? bindings.getOrDefault(name, List.of()).stream().filter(scope::isAncestorOf)
            : Stream.empty();
    return Stream.concat(scope.getChildNodes().stream().flatMap(VariableResolver::declared), bound);
  }

  private static Stream<? extends Node> declared(Node node) {
    Node declaration = node instanceof ExpressionStmt statement ? statement.getExpression() : node;
    if (declaration instanceof VariableDeclarationExpr variables) {
      return variables.getVariables().stream();
    }
    return node instanceof Parameter ? Stream.of(node) : Stream.empty();
  }

  private Optional<Node> field(String typeName, String name, Set<String> seen) {
    TypeDeclaration<?> type = types.get(typeName);
    return type != null && seen.add(typeName) ? member(type, name, seen) : Optional.empty();
  }

  /** A field of a class body, or of a supertype in this file. */
  private Optional<Node> member(Node body, String name, Set<String> seen) {
    Stream<Node> own =
        body.getChildNodes().stream()
            .flatMap(
                n -> n instanceof FieldDeclaration f ? f.getVariables().stream() : Stream.of());
    Stream<Node> inherited =
        body.getChildNodes().stream()
            .filter(n -> body instanceof TypeDeclaration<?> && n instanceof ClassOrInterfaceType)
            .flatMap(supertype -> field(name(supertype), name, seen).stream());
    return Stream.concat(own.filter(field -> name(field).equals(name)), inherited).findFirst();
  }
}
