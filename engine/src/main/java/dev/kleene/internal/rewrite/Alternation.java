package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins separately parsed patterns as the choices of one. Groups are numbered on from one pattern
 * to the next, but a name that comes again means the group that first had it.
 */
public final class Alternation {
  private final List<Node> choices = new ArrayList<>();
  private final Map<String, Integer> groupNames = new HashMap<>();
  private int groupCount;

  public void add(Expression pattern) {
    Node root = pattern.root();
    if (groupCount > 0 && pattern.groupCount() > 0) {
      root = new Renumbering(pattern).apply(root);
    }
    choices.add(root);
    if (pattern.groupCount() > 0) {
      for (Map.Entry<String, Integer> name : pattern.groupNames().entrySet()) {
        groupNames.putIfAbsent(name.getKey(), groupCount + name.getValue());
      }
      groupCount += pattern.groupCount();
    }
  }

  /** The union, for searching UTF-8; with no patterns it matches nothing. */
  public Expression build(boolean longest) {
    return new Expression(Node.union(choices), groupCount, Map.copyOf(groupNames), longest, false);
  }

  private final class Renumbering extends Rewrite {
    private final Map<Integer, Integer> namesakes = new HashMap<>();

    Renumbering(Expression pattern) {
      for (Map.Entry<String, Integer> name : pattern.groupNames().entrySet()) {
        Integer earlier = groupNames.get(name.getKey());
        if (earlier != null) {
          namesakes.put(name.getValue(), earlier);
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
      return namesakes.getOrDefault(group, groupCount + group);
    }
  }
}
