package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins separately parsed patterns as the choices of one. Groups are numbered on from one pattern
 * to the next, but a name that comes again means the group that first had it, and the hidden groups
 * are shared.
 */
public final class Alternation {
  private final List<Node> choices = new ArrayList<>();
  private final Map<String, Integer> groupNames = new HashMap<>();
  private final int keepGroup;
  private final int skipGroup;
  private int groupCount;

  private Alternation(List<Expression> patterns) {
    int count = 0;
    boolean keeps = false;
    boolean skips = false;
    for (Expression pattern : patterns) {
      count += pattern.visibleGroupCount();
      keeps |= pattern.keepGroup() > 0;
      skips |= pattern.skipGroup() > 0;
    }
    keepGroup = keeps ? ++count : 0;
    skipGroup = skips ? count + 1 : 0;
  }

  /** The union, for searching UTF-8; with no patterns it matches nothing. */
  public static Expression of(List<Expression> patterns, boolean longest) {
    Alternation union = new Alternation(patterns);
    for (Expression pattern : patterns) {
      union.add(pattern);
    }
    return new Expression(
        Node.union(union.choices),
        Math.max(union.groupCount, Math.max(union.keepGroup, union.skipGroup)),
        Map.copyOf(union.groupNames),
        longest,
        false,
        0,
        union.keepGroup,
        union.skipGroup);
  }

  private void add(Expression pattern) {
    Node root = pattern.root();
    if (pattern.groupCount() > (groupCount > 0 ? 0 : pattern.visibleGroupCount())) {
      root = new Renumbering(pattern).apply(root);
    }
    choices.add(root);
    if (pattern.groupCount() > 0) {
      for (Map.Entry<String, Integer> name : pattern.groupNames().entrySet()) {
        groupNames.putIfAbsent(name.getKey(), groupCount + name.getValue());
      }
      groupCount += pattern.visibleGroupCount();
    }
  }

  private final class Renumbering extends Rewrite {
    private final Map<Integer, Integer> shared = new HashMap<>();

    Renumbering(Expression pattern) {
      shared.put(pattern.keepGroup(), keepGroup);
      shared.put(pattern.skipGroup(), skipGroup);
      for (Map.Entry<String, Integer> name : pattern.groupNames().entrySet()) {
        Integer earlier = groupNames.get(name.getKey());
        if (earlier != null) {
          shared.put(name.getValue(), earlier);
        }
      }
    }

    @Override
    Node replace(Node node) {
      if (node instanceof Node.Group group) {
        return new Node.Group(group.body(), renumber(group.index()));
      }
      return node instanceof Node.Backreference reference
          ? new Node.Backreference(renumber(reference.group()), reference.folding())
          : node;
    }

    private int renumber(int group) {
      return shared.getOrDefault(group, groupCount + group);
    }
  }
}
