package dev.kleene.cli.search;

import static dev.kleene.cli.search.SearchFlags.MULTILINE;
import static dev.kleene.cli.search.SearchFlags.PATTERN;
import static dev.kleene.cli.search.SearchFlags.PATTERN_FILE;
import static dev.kleene.cli.search.SearchFlags.RAW;

import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Arguments.Option;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.command.UsageException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of a command line: its first operand, or those of {@code -e} and {@code -f}. */
final class PatternSources {
  /** Those in the arguments themselves. */
  final List<String> written = new ArrayList<>();

  final List<ListFile> lists = new ArrayList<>();

  /** The operands that are not a pattern. */
  final List<String> files;

  /** For each list, how many written patterns come before it. */
  private final List<Integer> positions = new ArrayList<>();

  private final boolean isMultiline;

  PatternSources(Arguments arguments, Environment environment) {
    isMultiline = arguments.has(MULTILINE);
    for (Option option : arguments.options()) {
      if (option.flag().equals(PATTERN) && option.value() != null) {
        written.addAll(split(option.value()));
      } else if (option.flag().equals(PATTERN_FILE) && option.value() != null) {
        boolean raw = arguments.has(RAW);
        lists.add(
            ListFile.read(option.value(), raw, FlagResolver.encoding(arguments), environment));
        positions.add(written.size());
      }
    }
    List<String> operands = arguments.operands();
    if (arguments.last(PATTERN, PATTERN_FILE) != null) {
      files = operands;
    } else if (operands.isEmpty()) {
      throw new UsageException("no pattern was given");
    } else {
      written.addAll(split(operands.get(0)));
      files = operands.subList(1, operands.size());
    }
  }

  /** Each line of an argument is a pattern, unless a match may span lines. */
  List<String> split(String argument) {
    return isMultiline ? List.of(argument) : List.of(argument.split("\n", -1));
  }

  long listedBytes() {
    long bytes = 0;
    for (ListFile list : lists) {
      bytes += list.length;
    }
    return bytes;
  }

  /** In the order in which they were given. */
  List<String> all() {
    List<String> all = new ArrayList<>(written);
    for (int i = lists.size() - 1; i >= 0; i--) {
      all.addAll(positions.get(i), lists.get(i).entries());
    }
    return all;
  }

  /** All of them, and some more, as one list. A lone file is not copied. */
  ListFile joined(List<String> more) {
    if (lists.size() == 1 && written.isEmpty() && more.isEmpty()) {
      return lists.get(0);
    }
    ListFile joined = new ListFile("-f");
    for (ListFile list : lists) {
      joined.append(list.bytes, 0, list.length);
    }
    for (List<String> patterns : List.of(written, more)) {
      for (String pattern : patterns) {
        byte[] line = SystemText.encode(pattern + "\n");
        joined.append(line, 0, line.length);
      }
    }
    return joined;
  }

  /** The file and line that a pattern comes from, if it is in a list. */
  @Nullable String place(String pattern) {
    for (ListFile list : lists) {
      int index = list.entries().indexOf(pattern);
      if (index >= 0) {
        return list.name + ":" + (index + 1);
      }
    }
    return null;
  }
}
