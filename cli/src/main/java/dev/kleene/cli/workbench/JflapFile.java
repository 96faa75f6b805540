package dev.kleene.cli.workbench;

import dev.kleene.cli.file.FileFault;
import dev.kleene.cli.file.XmlElement;
import dev.kleene.cli.picture.Diagram;
import dev.kleene.cli.picture.Lettering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What JFLAP's files have in common, whatever their type. */
public record JflapFile(XmlElement root, Consumer<String> warnings) {
  /** The states and transitions under {@code element}. */
  public record Machine(
      XmlElement element, List<Diagram.State> states, List<Transition> transitions) {}

  /** A move between the states at two indexes. */
  public record Transition(int from, int to, XmlElement element) {}

  public JflapFile {
    if (!root.name().equals("structure")) {
      throw root.fault("not a JFLAP file: it starts with <" + root.name() + ">, not <structure>");
    }
  }

  public String name() {
    return root.file();
  }

  public String type() {
    return root.required("type").text().strip();
  }

  /** The states and transitions; JFLAP before version 6 has no {@code automaton} around them. */
  public Machine machine() {
    XmlElement wrapper = root.child("automaton");
    XmlElement parent = wrapper == null ? root : wrapper;
    List<Diagram.State> states = new ArrayList<>();
    Map<String, Integer> indexes = new HashMap<>();
    for (XmlElement state : parent.children("state")) {
      String id = state.attributes().getOrDefault("id", "").strip();
      if (id.isEmpty()) {
        throw state.fault("<state> has no id");
      }
      if (indexes.put(id, states.size()) != null) {
        throw state.fault("two states have the id " + Lettering.visible(id));
      }
      String name = state.attributes().getOrDefault("name", "").strip();
      states.add(
          new Diagram.State(
              name.isEmpty() ? "q" + id : name,
              !state.children("initial").isEmpty(),
              !state.children("final").isEmpty()));
    }
    if (states.isEmpty()) {
      throw parent.fault("the automaton has no states");
    }
    List<Transition> transitions = new ArrayList<>();
    for (XmlElement move : parent.children("transition")) {
      int from = index(move.required("from"), indexes);
      transitions.add(new Transition(from, index(move.required("to"), indexes), move));
    }
    return new Machine(parent, states, transitions);
  }

  private static int index(XmlElement reference, Map<String, Integer> indexes) {
    String id = reference.text().strip();
    Integer index = indexes.get(id);
    if (index == null) {
      throw reference.fault(
          "<%s> must hold a state's id, and none has the id '%s'"
              .formatted(reference.name(), Lettering.visible(id)));
    }
    return index;
  }

  /** The symbols in a child such as {@code pop}: none if it is empty or missing. */
  public static String symbols(XmlElement parent, String tag) {
    XmlElement child = parent.child(tag);
    String text = child == null ? "" : child.text();
    boolean indented = text.length() > 1 && text.contains("\n");
    return indented ? text.strip() : text;
  }

  /** The word that a transition reads, with a warning if its author may have meant another. */
  public String input(Transition transition) {
    String word = symbols(transition.element, "read");
    int length = word.codePointCount(0, word.length());
    String label = "the label '" + Lettering.visible(word) + "' is read as ";
    if (length > 1) {
      warn(
          transition.element,
          label
              + length
              + " symbols in sequence; for a choice, draw one transition for each symbol");
    } else if (length == 1 && "εϵɛλΛ".contains(word)) {
      warn(transition.element, label + "a symbol; for an ε-move, leave it empty");
    }
    return word;
  }

  public void warn(XmlElement where, String message) {
    warnings.accept(FileFault.warning(name(), where.line(), message));
  }
}
