package dev.kleene.cli.audit.source;

import static dev.kleene.cli.audit.source.VariableResolver.precedes;
import static dev.kleene.cli.audit.source.VariableResolver.same;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Follows a compiled pattern and its matchers through a file's variables to the calls on them. */
final class CallTracer {
  private final VariableResolver resolver;
  private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Call> calls = EnumSet.noneOf(Call.class);

  private CallTracer(VariableResolver resolver) {
    this.resolver = resolver;
  }

  static Set<Call> callsOn(Expression pattern, VariableResolver resolver) {
    CallTracer tracer = new CallTracer(resolver);
    tracer.follow(pattern, pattern);
    return tracer.calls;
  }

  /** Follows a value, which is a pattern or else a matcher that began at {@code origin}. */
  private void follow(Expression value, Expression origin) {
    if (!seen.add(value)) {
      return;
    }
    Node user = value.getParentNode().orElseThrow();
    if (user instanceof EnclosedExpr || user instanceof ConditionalExpr) {
      follow((Expression) user, origin);
    } else if (user instanceof VariableDeclarator variable) {
      followVariable(variable, value, origin);
    } else if (user instanceof AssignExpr assignment && same(assignment.getValue(), value)) {
      resolver.of(assignment.getTarget()).ifPresent(v -> followVariable(v, value, origin));
      follow(assignment, origin);
    } else if (user instanceof MethodCallExpr call
        && call.getScope().filter(scope -> same(scope, value)).isPresent()) {
      note(call, origin);
    }
  }

  private void note(MethodCallExpr call, Expression origin) {
    switch (call.getNameAsString()) {
      case "matcher", "reset", "region" -> follow(call, call);
      case "useAnchoringBounds", "useTransparentBounds" -> follow(call, origin);
      case "matches", "asMatchPredicate" -> calls.add(Call.MATCHES);
      case "lookingAt" -> calls.add(Call.LOOKING_AT);
      case "replaceFirst", "asPredicate" -> calls.add(Call.FIND);
      case "find" -> calls.add(isRepeated(call, origin) ? Call.FIND_ALL : Call.FIND);
      case "replaceAll", "results", "split", "splitAsStream", "splitWithDelimiters" ->
          calls.add(Call.FIND_ALL);
      default -> {}
    }
  }

  /** A local variable holds the value until a later statement of the same block replaces it. */
  private void followVariable(Node variable, Expression value, Expression origin) {
    boolean isField = variable.getParentNode().orElse(variable) instanceof FieldDeclaration;
    List<AssignExpr> later =
        resolver.assignments(variable).stream()
            .filter(assignment -> precedes(value, assignment))
            .toList();
    for (Expression use : resolver.uses(variable).toList()) {
      if (isField
          || (precedes(value, use) && later.stream().noneMatch(a -> alwaysPrecedes(a, use)))) {
        follow(use, origin);
      }
    }
  }

  private static boolean alwaysPrecedes(AssignExpr assignment, Expression use) {
    return precedes(assignment, use)
        && !assignment.isAncestorOf(use)
        && assignment
            .getParentNode()
            .flatMap(Node::getParentNode)
            .filter(block -> block.isAncestorOf(use))
            .isPresent();
  }

  /** Whether a call is in a loop that does not also start its matcher afresh. */
  private static boolean isRepeated(MethodCallExpr call, Expression origin) {
    for (Node at = call; at.getParentNode().isPresent() && !at.isAncestorOf(origin); ) {
      at = at.getParentNode().get();
      boolean loops = at instanceof WhileStmt || at instanceof DoStmt || at instanceof ForStmt;
      boolean startsIt =
          at instanceof ForStmt loop
              && loop.getInitialization().stream().anyMatch(first -> first.isAncestorOf(origin));
      if (loops && (startsIt || !at.isAncestorOf(origin))) {
        return true;
      }
    }
    return false;
  }
}
