package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Columns for an NFA that is built only to be determinised, and never shown as a table. Each code
 * point is its own column, and a number past them stands for a class. So a label is always one
 * move, where over a {@link SymbolPartition} it is one for each column that it covers.
 */
final class CodePointColumns {
  static final int WIDTH = Character.MAX_CODE_POINT + 1;

  private final List<CodePointSet> classes = new ArrayList<>();

  int add(CodePointSet label) {
    int single = label.single();
    if (single >= 0) {
      return single;
    }
    classes.add(label);
    return WIDTH + classes.size() - 1;
  }

  /** The class that a number of at least {@link #WIDTH} stands for. */
  CodePointSet classAt(int column) {
    return classes.get(column - WIDTH);
  }
}
