package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the choices of a union into a trie, and reads the trie back as an expression.
 *
 * <p>A choice may overtake only those that cannot match where it does. So the forks of a branch
 * come in runs: neighbours whose first sets are pairwise disjoint. A choice joins a fork of the
 * last run that starts like it, or else extends that run, or else begins the next.
 */
final class Trie {
  /** Sets up to this size, such as the cases of a letter, are looked up member by member. */
  private static final int NARROW = 4;

  /** Wider sets are compared with each fork of the run, so only short runs take them. */
  private static final int SHORT_RUN = 64;

  /** By code point, the last fork whose narrow first set held it. */
  private @Nullable Branch[] owners = new Branch[128];

  private final List<Branch> run = new ArrayList<>();
  private final List<Branch> wideInRun = new ArrayList<>();
  private int runNumber;

  /** The code points of a prefix that are not yet in a node. */
  private final StringBuilder literal = new StringBuilder();

  /** Choices that start alike. */
  private static final class Branch {
    final Alternative first;
    final int runNumber;
    List<Alternative> others = List.of();
    List<Node> prefix = List.of();
    List<Branch> forks = List.of();

    /** The expression for all of its choices, once its forks have theirs. */
    Node node;

    Branch(Alternative first, int runNumber) {
      this.first = first;
      this.runNumber = runNumber;
      this.node = first.head;
    }

    void add(Alternative choice) {
      if (others.isEmpty()) {
        others = new ArrayList<>();
      }
      others.add(choice);
    }
  }

  Node merge(List<Node> choices) {
    Branch root = new Branch(new Alternative(choices.get(0)), runNumber);
    for (int i = 1; i < choices.size(); i++) {
      root.add(new Alternative(choices.get(i)));
    }
    // Depth first, so that the choices in hand stay in the cache and finished branches die young.
    ArrayDeque<Branch> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Branch branch = pending.pop();
      if (!branch.forks.isEmpty()) {
        branch.node = join(branch);
        branch.forks = List.of();
        continue;
      }
      branch.prefix = takePrefix(branch);
      branch.forks = fork(branch);
      pending.push(branch);
      for (int i = 0; i < branch.forks.size(); i++) {
        Branch fork = branch.forks.get(i);
        if (fork.others.isEmpty()) {
          fork.node = fork.first.rest();
        } else {
          pending.push(fork);
        }
      }
    }
    return root.node;
  }

  private List<Node> takePrefix(Branch branch) {
    Alternative first = branch.first;
    List<Node> prefix = new ArrayList<>(2);
    while (allStartAlike(branch)) {
      if (first.symbol >= 0 && Character.getType(first.symbol) != Character.SURROGATE) {
        literal.appendCodePoint(first.symbol);
      } else {
        flushLiteral(prefix);
        prefix.add(first.head);
      }
      first.advance();
      for (int i = 0; i < branch.others.size(); i++) {
        branch.others.get(i).advance();
      }
    }
    flushLiteral(prefix);
    return prefix;
  }

  private static boolean allStartAlike(Branch branch) {
    for (int i = 0; i < branch.others.size(); i++) {
      if (!branch.first.startsLike(branch.others.get(i))) {
        return false;
      }
    }
    return true;
  }

  private void flushLiteral(List<Node> parts) {
    if (!literal.isEmpty()) {
      parts.add(new Node.Literal(literal.toString()));
      literal.setLength(0);
    }
  }

  private List<Branch> fork(Branch branch) {
    List<Branch> forks = new ArrayList<>(2);
    boolean anyEnded = false;
    beginRun();
    for (int i = -1; i < branch.others.size(); i++) {
      Alternative choice = i < 0 ? branch.first : branch.others.get(i);
      if (choice.consumes()) {
        place(choice, forks);
      } else if (!forks.isEmpty() && forks.get(forks.size() - 1).first.startsLike(choice)) {
        forks.get(forks.size() - 1).add(choice);
      } else if (!(anyEnded && choice.hasEnded())) {
        anyEnded |= choice.hasEnded();
        beginRun();
        forks.add(new Branch(choice, runNumber));
        beginRun();
      }
    }
    return forks;
  }

  private void beginRun() {
    runNumber++;
    run.clear();
    wideInRun.clear();
  }

  private void place(Alternative choice, List<Branch> forks) {
    Branch rival = rival(choice);
    if (rival != null && rival.first.startsLike(choice)) {
      rival.add(choice);
      return;
    }
    if (rival != null) {
      beginRun();
    }
    Branch fork = new Branch(choice, runNumber);
    forks.add(fork);
    run.add(fork);
    if (choice.symbol >= 0) {
      claim(choice.symbol, fork);
      return;
    }
    CodePointSet set = choice.firstSet();
    if (isWide(set)) {
      wideInRun.add(fork);
      return;
    }
    for (int range = 0; range < set.rangeCount(); range++) {
      for (int member = set.first(range); member <= set.last(range); member++) {
        claim(member, fork);
      }
    }
  }

  private void claim(int codePoint, Branch fork) {
    if (codePoint >= owners.length) {
      owners = Arrays.copyOf(owners, 2 * Integer.highestOneBit(codePoint));
    }
    owners[codePoint] = fork;
  }

  private static boolean isWide(CodePointSet set) {
    return set.rangeCount() > NARROW || set.size() > NARROW;
  }

  /** A fork of the run that the choice must not overtake, if there is one. */
  private @Nullable Branch rival(Alternative choice) {
    if (choice.symbol >= 0) {
      return owner(choice.symbol);
    }
    CodePointSet set = choice.firstSet();
    if (isWide(set)) {
      for (int i = run.size() - 1; i >= 0; i--) {
        Branch fork = run.get(i);
        if (i >= SHORT_RUN || !fork.first.firstSet().intersection(set).isEmpty()) {
          return fork;
        }
      }
      return null;
    }
    for (int range = 0; range < set.rangeCount(); range++) {
      for (int member = set.first(range); member <= set.last(range); member++) {
        Branch owner = owner(member);
        if (owner != null) {
          return owner;
        }
      }
    }
    return null;
  }

  private @Nullable Branch owner(int codePoint) {
    Branch owner = codePoint < owners.length ? owners[codePoint] : null;
    if (owner != null && owner.runNumber == runNumber) {
      return owner;
    }
    for (int i = 0; i < wideInRun.size(); i++) {
      if (wideInRun.get(i).first.firstSet().contains(codePoint)) {
        return wideInRun.get(i);
      }
    }
    return null;
  }

  private static Node join(Branch branch) {
    Node tail = Node.union(mergeSingles(branch.forks));
    if (tail instanceof Node.Concat) {
      branch.prefix.addAll(tail.children());
    } else if (!(tail instanceof Node.Empty)) {
      branch.prefix.add(tail);
    }
    return Node.concat(branch.prefix);
  }

  /**
   * The forks' expressions, with one set for the single characters that can be brought together.
   */
  private static List<Node> mergeSingles(List<Branch> forks) {
    List<Node> choices = new ArrayList<>(forks.size());
    List<Node> singles = new ArrayList<>();
    int slot = -1;
    int lastRun = 0;
    for (Branch fork : forks) {
      if (!isSingle(fork.node)) {
        choices.add(fork.node);
        continue;
      }
      if (slot < 0 || (fork.runNumber != lastRun && slot < choices.size() - 1)) {
        store(singles, choices, slot);
        slot = choices.size();
        choices.add(fork.node);
      }
      singles.add(fork.node);
      lastRun = fork.runNumber;
    }
    store(singles, choices, slot);
    return choices;
  }

  private static boolean isSingle(Node node) {
    return node instanceof Node.Literal literal
        ? literal.text().length() == Character.charCount(literal.text().codePointAt(0))
        : node instanceof Node.Chars;
  }

  private static void store(List<Node> singles, List<Node> choices, int slot) {
    if (singles.size() > 1) {
      CodePointSet.Builder union = new CodePointSet.Builder();
      for (Node single : singles) {
        union.add(new Alternative(single).firstSet());
      }
      choices.set(slot, new Node.Chars(union.build()));
    }
    singles.clear();
  }
}
