package dev.kleene.internal.format;

import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is said of an automaton apart from its moves: by lines such as {@code start: q0} and <code>
 * F = {q1, q2}</code>, or else by the caller.
 */
public final class StateDeclarations {
  /** What a declaration lists. */
  public enum Subject {
    START,
    ACCEPTING,
    STATES,
    ALPHABET,
    OTHER
  }

  private record Item(int line, String name) {}

  /** A key that starts at an index. */
  private record Key(Subject subject, int start) {}

  private static final int LONGEST_KEY = 24;

  private final Map<Subject, List<Item>> declared = new EnumMap<>(Subject.class);
  private final Map<Subject, List<String>> given;

  /** The caller's states stand in where the text names none. Each string may be a list. */
  public StateDeclarations(List<String> starts, List<String> accepting) {
    given = Map.of(Subject.START, starts, Subject.ACCEPTING, accepting);
  }

  /** Takes in the declarations, and returns the other lines. */
  public List<NumberedLine> extract(List<NumberedLine> lines) {
    List<NumberedLine> others = new ArrayList<>();
    boolean isList =
        lines.stream()
            .anyMatch(
                line ->
                    line.text().replace(" ", "").contains(")=")
                        || Fields.Marked.of(line.text()).rest().contains("->"));
    for (NumberedLine line : lines) {
      if (!line.reading(() -> declare(isList ? withColon(line) : line))) {
        others.add(line);
      }
    }
    return others;
  }

  /** Among moves, where it cannot be a table's row, {@code start q0} needs no colon. */
  private static NumberedLine withColon(NumberedLine line) {
    List<String> words = Fields.words(line.text());
    boolean isBare =
        words.size() > 1
            && List.of("start", "initial", "accept", "accepting", "final").contains(words.get(0))
            && line.text().chars().noneMatch(c -> ":=>→(".indexOf(c) >= 0);
    return isBare ? line.with(line.text().replaceFirst(words.get(0), "$0:")) : line;
  }

  /** A line may hold several declarations, and must start with one. */
  private boolean declare(NumberedLine line) {
    if (line.text().indexOf(':') < 0 && line.text().indexOf('=') < 0) {
      return false;
    }
    String text = TransitionList.plain(Latex.rows(line.text()).get(0)).replace("**", "");
    Subject subject = null;
    int from = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == ':' || text.charAt(at) == '=') {
        Key key = key(text, from, at);
        if (key == null || (subject == null && !trim(text.substring(0, key.start)).isEmpty())) {
          break;
        }
        if (subject != null) {
          add(subject, line.number(), text.substring(from, key.start));
        }
        subject = key.subject;
        from = at + 1;
      }
    }
    if (subject != null) {
      add(subject, line.number(), text.substring(from));
    }
    return subject != null;
  }

  /** The longest key that ends at the colon or equals sign. */
  private static @Nullable Key key(String text, int from, int sign) {
    for (int start = Math.max(from, sign - LONGEST_KEY); start < sign; start++) {
      if (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1))) {
        Subject subject = subject(Fields.strip(text.substring(start, sign)), text.charAt(sign));
        if (subject != null) {
          return new Key(subject, start);
        }
      }
    }
    return null;
  }

  private static @Nullable Subject subject(String key, char sign) {
    String word = Fields.loose(key).toLowerCase(Locale.ROOT).replace("(s)", "");
    return switch (word.replace("states", "").replace("state", "")) {
      case "start", "starting", "initial" -> Subject.START;
      case "accept", "accepting", "final" -> Subject.ACCEPTING;
      case "s", "q0" -> sign == '=' ? Subject.START : null;
      case "f" -> sign == '=' ? Subject.ACCEPTING : null;
      case "q" -> sign == '=' ? Subject.STATES : null;
      case "" -> word.equals("states") ? Subject.STATES : null;
      case "σ", "∑", "alphabet", "inputalphabet" -> Subject.ALPHABET;
      case "γ", "stackalphabet", "transitions" -> Subject.OTHER;
      default -> null;
    };
  }

  private void add(Subject subject, int line, String list) {
    List<Item> items = declared.computeIfAbsent(subject, key -> new ArrayList<>());
    if (subject != Subject.OTHER) {
      names(list).forEach(name -> items.add(new Item(line, name)));
    }
  }

  private static List<String> names(String list) {
    String set = String.join(",", Fields.atSpaces(trim(list.replace(" and ", " "))));
    return Fields.isNoState(set) ? List.of() : Fields.members(set);
  }

  /** The text without the punctuation, and a spreadsheet's empty cells and quotes, around it. */
  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPunctuation(text.charAt(start))) {
      start++;
    }
    while (end > start && isPunctuation(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPunctuation(char c) {
    return Fields.isSpace(c) || ",;.|\"".indexOf(c) >= 0;
  }

  /** The names that the text lists for a subject. */
  public List<String> names(Subject subject) {
    return declared.getOrDefault(subject, List.of()).stream().map(Item::name).toList();
  }

  /**
   * The start states: those marked or declared, or else the caller's.
   *
   * @param line where to report that there is none
   */
  public Set<String> starts(
      Collection<String> states, Set<String> marked, int line, Warnings warnings) {
    Set<String> starts = resolve(Subject.START, states, marked, line, warnings);
    if (starts.isEmpty()) {
      throw new LineFault(line, "no start state; put -> before one, or name it with --start");
    }
    return starts;
  }

  public Set<String> accepting(
      Collection<String> states, Set<String> marked, int line, Warnings warnings) {
    return resolve(Subject.ACCEPTING, states, marked, line, warnings);
  }

  /** Whether the text itself says which states accept, if only that none does. */
  boolean declaresAccepting() {
    return declared.containsKey(Subject.ACCEPTING);
  }

  private Set<String> resolve(
      Subject subject, Collection<String> states, Set<String> marked, int line, Warnings warnings) {
    List<Item> listed = declared.getOrDefault(subject, List.of());
    List<String> offered = given.getOrDefault(subject, List.of());
    if (listed.isEmpty() && offered.isEmpty()) {
      return marked;
    }
    Map<String, String> spellings = new HashMap<>();
    states.forEach(state -> spellings.putIfAbsent(Fields.loose(state), state));
    states.forEach(state -> spellings.put(state, state));
    Set<String> own = new LinkedHashSet<>(marked);
    for (Item item : listed) {
      // A title can look like a declaration; the caller's states then settle it.
      if (offered.isEmpty() || spellings.containsKey(Fields.loose(item.name))) {
        own.add(state(item, spellings, ""));
      }
    }
    String flag = subject == Subject.START ? "--start" : "--accept";
    Set<String> callers = new LinkedHashSet<>();
    for (String list : offered) {
      String plain = Latex.toPlain(list);
      callers.addAll(
          spellings.containsKey(plain)
              ? List.of(plain)
              : new NumberedLine(line, list).reading(() -> names(plain)));
    }
    if (own.isEmpty()) {
      callers.forEach(name -> own.add(state(new Item(line, name), spellings, " in " + flag)));
    } else if (!callers.isEmpty() && !loose(callers).equals(loose(own))) {
      String role = subject == Subject.START ? "start" : "accepting";
      warnings.add(
          Warnings.WHOLE_TEXT, "it names its own " + role + " states, so " + flag + " is not used");
    }
    return own;
  }

  private static Set<String> loose(Set<String> names) {
    return Set.copyOf(names.stream().map(Fields::loose).toList());
  }

  private static String state(Item item, Map<String, String> spellings, String where) {
    String state = spellings.getOrDefault(item.name, spellings.get(Fields.loose(item.name)));
    if (state == null) {
      throw new LineFault(
          item.line, Spelling.word(item.name) + where + " is not one of the states");
    }
    return state;
  }
}
