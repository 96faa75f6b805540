package dev.kleene.cli.workbench;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.picture.Diagram;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.picture.Placement;
import dev.kleene.cli.picture.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes JFLAP's XML. */
public final class JflapWriter {
  /** JFLAP draws every state with this radius, and its labels need more room than ours. */
  private static final int RADIUS = 20;

  private static final double SPREAD = 1.3;

  /** A transition and its labels: {@code read}, then {@code pop} and {@code push} in a PDA. */
  public record Move(int from, int to, List<String> labels) {}

  private static final List<String> LABEL_TAGS = List.of("read", "pop", "push");

  private JflapWriter() {}

  /** Writes an automaton of type {@code fa} or {@code pda}, placing states as in its diagram. */
  public static void write(String type, Diagram diagram, List<Move> moves, Appendable out)
      throws IOException {
    List<Diagram.State> states = new ArrayList<>(diagram.states());
    List<Diagram.Edge> edges = new ArrayList<>(diagram.edges());
    List<Move> all = new ArrayList<>(moves);
    int[] starts = IntStream.range(0, states.size()).filter(q -> states.get(q).start()).toArray();
    if (starts.length > 1) {
      // JFLAP allows one initial state.
      for (int start : starts) {
        Diagram.State old = states.get(start);
        states.set(start, new Diagram.State(old.name(), false, old.accepting()));
        edges.add(new Diagram.Edge(states.size(), start, List.of("ε")));
        all.add(new Move(states.size(), start, List.of("")));
      }
      states.add(new Diagram.State("start", true, false));
    }
    List<Point> centres = Placement.centres(new Diagram(states, edges));
    out.append(open(type)).append("  <automaton>\n");
    for (int id = 0; id < states.size(); id++) {
      Diagram.State state = states.get(id);
      out.append("    <state id=\"" + id + "\" name=\"")
          .append(escape(Lettering.visible(state.name())) + "\">\n")
          .append(element(3, "x", Math.round(centres.get(id).x() * SPREAD) + RADIUS + ".0"))
          .append(element(3, "y", Math.round(centres.get(id).y() * SPREAD) + RADIUS + ".0"))
          .append(state.start() ? element(3, "initial", "") : "")
          .append(state.accepting() ? element(3, "final", "") : "")
          .append("    </state>\n");
    }
    for (Move move : all) {
      out.append("    <transition>\n")
          .append(element(3, "from", String.valueOf(move.from)))
          .append(element(3, "to", String.valueOf(move.to)));
      for (int i = 0; i < move.labels.size(); i++) {
        out.append(element(3, LABEL_TAGS.get(i), move.labels.get(i)));
      }
      out.append("    </transition>\n");
    }
    out.append("  </automaton>\n</structure>\n");
  }

  /** A file's first lines, after which {@code structure} is open. */
  public static String open(String type) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<structure>\n" + element(1, "type", type);
  }

  /** An indented line with one element. */
  public static String element(int depth, String tag, String text) {
    String rest = text.isEmpty() ? "/>" : ">" + escape(text) + "</" + tag + ">";
    return "  ".repeat(depth) + "<" + tag + rest + "\n";
  }

  private static String escape(String text) {
    StringBuilder xml = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("<>&\"\t\n\r".indexOf(c) >= 0) {
        xml.append("&#").append(c).append(';');
      } else if (c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF)) {
        throw new CommandException("JFLAP's XML cannot hold the symbol U+%04X".formatted(c));
      } else {
        xml.appendCodePoint(c);
      }
    }
    return xml.toString();
  }
}
