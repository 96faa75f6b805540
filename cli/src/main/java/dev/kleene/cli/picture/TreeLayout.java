package dev.kleene.cli.picture;

import dev.kleene.cli.picture.Drawing.Label;
import java.util.ArrayList;
import java.util.List;

/** A tree's labels in preorder, placed so that the leaves read from left to right. */
record TreeLayout(List<Label> labels, double width, double height) {
  private static final double MARGIN = 12;
  private static final double GAP = 18;
  private static final double LEVEL = 52;

  /** Gives each subtree a band of its own, and centres a parent over its children. */
  static TreeLayout of(PreorderTree tree) {
    List<PreorderTree.Node> nodes = tree.preorder();
    int size = nodes.size();
    double[] own = new double[size];
    double[] children = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      own[i] = Lettering.width(List.of(nodes.get(i).label())) + GAP;
      if (i > 0) {
        children[nodes.get(i).parent()] += Math.max(own[i], children[i]);
      }
    }
    double[] left = new double[size];
    double[] nextChild = new double[size];
    int[] lastChild = new int[size];
    left[0] = MARGIN;
    for (int i = 0; i < size; i++) {
      int parent = nodes.get(i).parent();
      if (parent >= 0) {
        left[i] = nextChild[parent];
        nextChild[parent] += Math.max(own[i], children[i]);
        lastChild[parent] = i;
      }
      nextChild[i] = left[i] + Math.max(0, own[i] - children[i]) / 2;
    }
    double[] x = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      double middle = nodes.get(i).leaf() ? 0 : (x[i + 1] + x[lastChild[i]]) / 2;
      double right = left[i] + Math.max(own[i], children[i]);
      x[i] = Math.max(left[i] + own[i] / 2, Math.min(right - own[i] / 2, middle));
    }
    List<Label> labels = new ArrayList<>();
    double bottom = 0;
    for (int i = 0; i < size; i++) {
      double y = 2 * MARGIN + nodes.get(i).depth() * LEVEL;
      labels.add(new Label(List.of(nodes.get(i).label()), new Point(x[i], y)));
      bottom = Math.max(bottom, y);
    }
    return new TreeLayout(labels, Math.max(own[0], children[0]) + 2 * MARGIN, bottom + 2 * MARGIN);
  }

  /** The line from under a parent's label to above its child's. */
  List<Point> branch(int parent, int child) {
    return List.of(
        labels.get(parent).centre().plus(0, 11), labels.get(child).centre().plus(0, -11));
  }
}
