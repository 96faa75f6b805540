package dev.kleene.cli.picture;

import dev.kleene.cli.picture.Diagram.Edge;
import dev.kleene.cli.picture.Drawing.Arrow;
import dev.kleene.cli.picture.Drawing.Circle;
import dev.kleene.cli.picture.Drawing.Label;
import dev.kleene.cli.picture.Drawing.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;

/**
 * Places a diagram with ELK's layered algorithm.
 *
 * <p>ELK sees an acyclic graph of boxes. A state's box also holds its self-loop and start arrow,
 * and two opposite edges share one corridor, so that they bow apart as they do in a textbook.
 */
final class Layout {
  private static final double MIN_RADIUS = 20;
  private static final double MAX_COMMON_RADIUS = 30;
  private static final double START_ARROW = 28;
  private static final double LOOP_HEIGHT = 26;
  private static final double BOW = 9;
  private static final double WIDEST_GAP = 90;

  /** A diagram with more states than this is set tightly. */
  private static final int MANY_STATES = 8;

  /** The edge that points right, the edge that points left, or both. */
  private record Link(
      int left, int right, @Nullable Edge forward, @Nullable Edge backward, ElkEdge corridor) {}

  private record Box(ElkNode node, ElkPort west, ElkPort east, double radius, double centreX) {
    Point centre() {
      return new Point(node.getX() + centreX, node.getY() + west.getY());
    }
  }

  private final Diagram diagram;
  private final int[] rank;
  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Map<List<Integer>, Edge> edges = new HashMap<>();
  private final List<Box> boxes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  /** Sets the layers close together, unless that puts a line on a label or a state. */
  static Drawing of(Diagram diagram) {
    Layout tight = choose(diagram, diagram.states().size() > MANY_STATES ? 12 : 26);
    Drawing drawing = tight.draw();
    return tight.crowding() < WIDEST_GAP && drawing.hasCollision()
        ? choose(diagram, WIDEST_GAP).draw()
        : drawing;
  }

  /**
   * The tidier of two layouts. Depth first is slow and sprawling on a large, dense diagram with
   * many cycles.
   */
  private static Layout choose(Diagram diagram, double leastGap) {
    int[] depthFirst = StateOrder.depthFirst(diagram);
    long backward =
        diagram.edges().stream()
            .filter(edge -> depthFirst[edge.from()] > depthFirst[edge.to()])
            .count();
    if (backward == 0) {
      return new Layout(diagram, leastGap, depthFirst);
    }
    Layout broad = new Layout(diagram, leastGap, StateOrder.breadthFirst(diagram));
    boolean dense = diagram.edges().size() > 1.5 * diagram.states().size();
    if (!broad.isSmall() && dense && backward > diagram.edges().size() / 10) {
      return broad;
    }
    Layout deep = new Layout(diagram, leastGap, depthFirst);
    return deep.clutter() <= broad.clutter() ? deep : broad;
  }

  private Layout(Diagram diagram, double leastGap, int[] rank) {
    this.diagram = diagram;
    this.rank = rank;
    diagram.edges().forEach(edge -> edges.put(List.of(edge.from(), edge.to()), edge));
    double commonRadius =
        diagram.states().stream()
            .mapToDouble(Layout::radius)
            .filter(radius -> radius <= MAX_COMMON_RADIUS)
            .reduce(MIN_RADIUS, Math::max);
    for (int state = 0; state < rank.length; state++) {
      boxes.add(box(state, commonRadius));
    }
    for (Edge edge : diagram.edges()) {
      if (rank[edge.from()] < rank[edge.to()]) {
        link(edge.from(), edge.to());
      } else if (edge(edge.to(), edge.from()) == null) {
        link(edge.to(), edge.from());
      }
    }
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        isSmall() ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
    graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(16));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 34.0);
    // The more edges run side by side, the more of them cross, and the more room they need.
    graph.setProperty(
        LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS,
        Math.min(WIDEST_GAP, leastGap + crowding()));
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 3 * Route.LABEL_SLACK);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, Route.LABEL_GAP);
    graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 28.0);
    new LayeredLayoutProvider()
        .layout(
            graph,
            new NullElkProgressMonitor() {
              @Override
              public boolean isCanceled() {
                stopIfInterrupted();
                return false;
              }
            });
  }

  private double crowding() {
    int abreast = 0;
    for (int cut : rank) {
      abreast =
          Math.max(
              abreast,
              (int)
                  links.stream()
                      .filter(link -> rank[link.left] <= cut && cut < rank[link.right])
                      .count());
    }
    return 5.0 * Math.max(0, abreast - 8);
  }

  /** Whether the best placement, whose cost grows steeply, is affordable. */
  private boolean isSmall() {
    return links.size() <= 48;
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private @Nullable Edge edge(int from, int to) {
    return edges.get(List.of(from, to));
  }

  private static double radius(Diagram.State state) {
    List<String> name = Lettering.wrap(state.name());
    return Math.ceil(Math.hypot(Lettering.width(name), Lettering.height(name) - 6) / 2 + 6);
  }

  private Box box(int index, double commonRadius) {
    Diagram.State state = diagram.states().get(index);
    double radius = Math.max(commonRadius, radius(state));
    Edge loop = edge(index, index);
    double above = loop == null ? 0 : LOOP_HEIGHT + Lettering.height(loop.label()) + 2;
    double right = loop == null ? radius : Math.max(radius, Lettering.width(loop.label()) / 2);
    double left = state.start() ? Math.max(right, radius + START_ARROW) : right;
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(left + right, above + 2 * radius);
    node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    ElkPort west = port(node, PortSide.WEST, 0, above + radius);
    ElkPort east = port(node, PortSide.EAST, left + right, above + radius);
    return new Box(node, west, east, radius, left);
  }

  private static ElkPort port(ElkNode node, PortSide side, double x, double y) {
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    port.setLocation(x, y);
    return port;
  }

  private void link(int left, int right) {
    Edge forward = edge(left, right);
    Edge backward = edge(right, left);
    List<String> there = forward == null ? List.of() : forward.label();
    List<String> back = backward == null ? List.of() : backward.label();
    double height = Math.max(Lettering.height(there), Lettering.height(back));
    boolean both = forward != null && backward != null;
    ElkEdge corridor = ElkGraphUtil.createSimpleEdge(boxes.get(left).east, boxes.get(right).west);
    // ELK makes no room for a label without text.
    ElkLabel room = ElkGraphUtil.createLabel("label", corridor);
    room.setDimensions(
        Math.max(Lettering.width(there), Lettering.width(back)) + 4,
        both ? 2 * (height + BOW + Route.LABEL_GAP) : height);
    room.setProperty(LayeredOptions.EDGE_LABELS_INLINE, both);
    links.add(new Link(left, right, forward, backward, corridor));
  }

  /** The length of all edges, and a charge for each that points left. */
  private double clutter() {
    double clutter = 0;
    for (Link link : links) {
      List<Point> bends = bends(link);
      for (int i = 1; i < bends.size(); i++) {
        clutter += bends.get(i - 1).distance(bends.get(i));
      }
      clutter += link.forward == null ? 200 : 0;
    }
    return clutter;
  }

  private List<Point> bends(Link link) {
    ElkEdgeSection section = link.corridor.getSections().get(0);
    List<Point> bends = new ArrayList<>();
    bends.add(boxes.get(link.left).centre());
    bends.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> bends.add(new Point(bend.getX(), bend.getY())));
    bends.add(new Point(section.getEndX(), section.getEndY()));
    bends.add(boxes.get(link.right).centre());
    return bends;
  }

  private Drawing draw() {
    record Planned(Link link, Route route, boolean backward) {}
    List<Circle> circles = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    List<Shape> obstacles = new ArrayList<>();
    for (int state = 0; state < boxes.size(); state++) {
      Circle circle = circle(state);
      circles.add(circle);
      Edge loop = edge(state, state);
      if (loop != null) {
        Arrow arrow = loop(circle, loop.label());
        arrows.add(arrow);
        obstacles.add(arrow.label());
      }
    }
    List<Planned> planned = new ArrayList<>();
    for (Link link : links) {
      ElkLabel room = link.corridor.getLabels().get(0);
      double labelX = room.getX() + room.getWidth() / 2;
      double bow = link.forward != null && link.backward != null ? BOW : 0;
      if (link.forward != null) {
        Route route = new Route(bends(link), -bow, link.forward.label(), labelX);
        planned.add(new Planned(link, route, false));
      }
      if (link.backward != null) {
        Route route = new Route(bends(link), bow, link.backward.label(), labelX);
        planned.add(new Planned(link, route, true));
      }
    }
    planned.forEach(plan -> obstacles.add(plan.route.label()));
    for (Planned plan : planned) {
      stopIfInterrupted();
      Circle left = circles.get(plan.link.left);
      Circle right = circles.get(plan.link.right);
      List<Shape> others = new ArrayList<>(obstacles);
      circles.stream().filter(c -> !c.equals(left) && !c.equals(right)).forEach(others::add);
      Curve leftward =
          plan.route.around(others).shortened(right.radius()).reversed().shortened(left.radius());
      arrows.add(new Arrow(plan.backward ? leftward : leftward.reversed(), plan.route.label()));
    }
    circles.forEach(circle -> ArrowEndSpacing.spread(circle, arrows));
    return new Drawing(circles, arrows, graph.getWidth(), graph.getHeight());
  }

  private Circle circle(int state) {
    Box box = boxes.get(state);
    // A second start state may have edges on its left; its arrow then comes from below them.
    Point entry =
        box.west.getIncomingEdges().isEmpty()
            ? box.centre().plus(-box.radius - START_ARROW, 0)
            : box.centre().plus(-box.radius / 2, box.radius + 15);
    return new Circle(diagram.states().get(state), box.centre(), box.radius, entry);
  }

  private static Arrow loop(Circle circle, List<String> label) {
    double spread = Math.toDegrees(Math.asin(8 / circle.radius()));
    Point from = circle.rim(90 + spread);
    Point to = circle.rim(90 - spread);
    Point top = circle.rim(90).plus(0, -LOOP_HEIGHT);
    Curve curve =
        new Curve(
            List.of(
                from,
                from.plus(-7, -14),
                top.plus(-13, 0),
                top,
                top.plus(13, 0),
                to.plus(7, -14),
                to));
    Point centre = top.plus(0, -Route.LABEL_GAP - Lettering.height(label) / 2);
    return new Arrow(curve, new Label(label, centre));
  }
}
