package dev.kleene.cli.command;

import dev.kleene.cli.command.Arguments.Option;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Reads bundled letters, abbreviated long names, {@code -NUM} and {@code --}. */
final class ArgumentParser {
  private final List<Flag> flags;
  private final Iterator<String> words;
  private final boolean operandEndsOptions;
  private final List<Option> options = new ArrayList<>();

  ArgumentParser(List<Flag> flags, List<String> words, boolean operandEndsOptions) {
    this.flags = flags;
    this.words = words.iterator();
    this.operandEndsOptions = operandEndsOptions;
  }

  Arguments parse() {
    List<String> operands = new ArrayList<>();
    boolean optionsEnded = false;
    while (words.hasNext()) {
      String word = words.next();
      if (optionsEnded || word.length() < 2 || word.charAt(0) != '-') {
        operands.add(word);
        optionsEnded |= operandEndsOptions;
      } else if (word.equals("--")) {
        optionsEnded = true;
      } else if (word.charAt(1) == '-') {
        readLong(word);
      } else {
        readBundle(word);
      }
    }
    return new Arguments(options, operands);
  }

  private void readLong(String word) {
    int equals = word.indexOf('=');
    Flag flag = named(word.substring(2, equals < 0 ? word.length() : equals));
    if (equals < 0) {
      boolean needsValue = flag.takesValue() && !flag.valueIsOptional();
      options.add(new Option(flag, needsValue ? nextValue(flag, flag.spelling()) : null));
    } else if (flag.takesValue()) {
      options.add(new Option(flag, word.substring(equals + 1)));
    } else {
      throw new UsageException(flag.spelling() + " takes no value");
    }
  }

  private void readBundle(String word) {
    int at = 1;
    while (at < word.length()) {
      int start = at++;
      Flag flag = lettered(word.codePointAt(start));
      if (flag.isNumber()) {
        while (at < word.length() && Flag.DIGITS.indexOf(word.charAt(at)) >= 0) {
          at++;
        }
        options.add(new Option(flag, word.substring(start, at)));
      } else if (flag.takesValue() && at < word.length()) {
        options.add(new Option(flag, word.substring(at)));
        return;
      } else if (flag.takesValue() && !flag.valueIsOptional()) {
        options.add(new Option(flag, nextValue(flag, "-" + word.charAt(start))));
      } else {
        options.add(new Option(flag, null));
      }
    }
  }

  private String nextValue(Flag flag, String spelling) {
    if (!words.hasNext()) {
      throw new UsageException(spelling + " needs a value: " + flag.synopsis());
    }
    return words.next();
  }

  private Flag lettered(int letter) {
    for (Flag flag : flags) {
      if (flag.letters().indexOf(letter) >= 0) {
        return flag;
      }
    }
    if (letter == 'h') {
      return Usage.HELP;
    }
    throw new UsageException("unknown option '-" + Character.toString(letter) + "'");
  }

  private Flag named(String prefix) {
    List<Flag> candidates = new ArrayList<>();
    List<Flag> firm = new ArrayList<>();
    List<String> spellings = new ArrayList<>();
    for (Flag flag : flags) {
      for (String name : flag.names()) {
        if (name.equals(prefix)) {
          return flag;
        }
        if (name.startsWith(prefix) && !candidates.contains(flag)) {
          candidates.add(flag);
          spellings.add("--" + name);
          if (!flag.yields()) {
            firm.add(flag);
          }
        }
      }
    }
    if (candidates.isEmpty()) {
      throw new UsageException("unknown option '--" + prefix + "'");
    }
    List<Flag> best = firm.isEmpty() ? candidates : firm;
    if (best.size() > 1) {
      throw new UsageException("'--" + prefix + "' could be " + String.join(" or ", spellings));
    }
    return best.get(0);
  }
}
