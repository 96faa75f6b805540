package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.CaseFolding;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The stack of finished nodes that a parser keeps for all its open groups. Characters pushed in a
 * row become one {@link Node.Literal}; asking for the size, or any other change, ends the row.
 */
final class Operands {
  static final Node EMPTY = new Node.Empty();

  /** The node of each ASCII character under each folding. Racing threads store equal nodes. */
  private static final Node[][] ASCII = new Node[CaseFolding.values().length][128];

  /** The nodes of other letters that have variants: a few thousand at most. */
  private static final Map<Integer, Node> LETTERS = new ConcurrentHashMap<>();

  private static final char[] NO_CHARS = {};

  private Node[] nodes = new Node[12];
  private int size;
  private char[] row = NO_CHARS;
  private int rowLength;

  /** The node for one character. */
  @SuppressWarnings("EnumOrdinal") // Indexes caches that never leave this class.
  static Node character(int codePoint, CaseFolding folding) {
    if (codePoint < 128) {
      Node[] known = ASCII[folding.ordinal()];
      Node node = known[codePoint];
      if (node == null) {
        node = create(codePoint, folding);
        known[codePoint] = node;
      }
      return node;
    }
    if (!mayVary(codePoint, folding)) {
      return create(codePoint, CaseFolding.NONE);
    }
    Integer key = codePoint << 2 | folding.ordinal();
    Node node = LETTERS.get(key);
    if (node == null) {
      node = create(codePoint, folding);
      LETTERS.put(key, node);
    }
    return node;
  }

  private static Node create(int codePoint, CaseFolding folding) {
    if (mayVary(codePoint, folding)) {
      CodePointSet variants = folding.variants(codePoint);
      if (variants.single() < 0) {
        return new Node.Chars(variants);
      }
    }
    return isSurrogate(codePoint)
        ? new Node.Chars(CodePointSet.of(codePoint))
        : new Node.Literal(Character.toString(codePoint));
  }

  private static boolean mayVary(int codePoint, CaseFolding folding) {
    if (folding == CaseFolding.NONE || (folding == CaseFolding.ASCII && codePoint > 127)) {
      return false;
    }
    if (codePoint < 128) {
      return (codePoint | ' ') >= 'a' && (codePoint | ' ') <= 'z';
    }
    return Character.isLowerCase(codePoint)
        || Character.isUpperCase(codePoint)
        || Character.isTitleCase(codePoint);
  }

  static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  void pushCharacter(int codePoint, CaseFolding folding) {
    if (mayVary(codePoint, folding) || isSurrogate(codePoint)) {
      push(character(codePoint, folding));
      return;
    }
    if (rowLength + 2 > row.length) {
      row = Arrays.copyOf(row, 2 * row.length + 16);
    }
    rowLength += Character.toChars(codePoint, row, rowLength);
  }

  void push(Node node) {
    endRow();
    store(node);
  }

  /** Takes the last node, or the last character of a row. */
  Node pop() {
    if (rowLength == 0) {
      return nodes[--size];
    }
    int last = Character.codePointBefore(row, rowLength);
    rowLength -= Character.charCount(last);
    endRow();
    return character(last, CaseFolding.NONE);
  }

  int size() {
    endRow();
    return size;
  }

  /** Takes the nodes from {@code base} up, as a sequence. */
  Node popConcat(int base) {
    int count = size() - base;
    return count == 0 ? EMPTY : count == 1 ? pop() : new Node.Concat(popAll(base));
  }

  /** Makes one sequence of the nodes from {@code base} up, and returns the new size. */
  int join(int base) {
    if (size() != base + 1) {
      store(popConcat(base));
    }
    return size;
  }

  /** Takes the one or more nodes from {@code base} up, as choices. */
  Node popUnion(int base) {
    return size() - base == 1 ? pop() : new Node.Union(popAll(base));
  }

  List<Node> popAll(int base) {
    int end = size();
    size = base;
    // Given an array, List.of makes a second copy.
    return switch (end - base) {
      case 2 -> List.of(nodes[base], nodes[base + 1]);
      case 3 -> List.of(nodes[base], nodes[base + 1], nodes[base + 2]);
      case 4 -> List.of(nodes[base], nodes[base + 1], nodes[base + 2], nodes[base + 3]);
      default -> List.of(Arrays.copyOfRange(nodes, base, end));
    };
  }

  private void endRow() {
    if (rowLength > 0) {
      store(
          rowLength == 1
              ? character(row[0], CaseFolding.NONE)
              : new Node.Literal(new String(row, 0, rowLength)));
      rowLength = 0;
    }
  }

  private void store(Node node) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    nodes[size++] = node;
  }
}
