package dev.kleene.cli;

import static java.util.stream.Collectors.joining;

import dev.kleene.cli.Manuals.Topic;
import dev.kleene.cli.command.Flag;
import java.util.ArrayList;
import java.util.List;

/** Turns the flag tables into completion scripts. Operands complete as files, after an @ too. */
final class Completions {
  private Completions() {}

  static String bash(List<Topic> topics) {
    StringBuilder cases = new StringBuilder();
    for (Topic topic : topics) {
      List<String> words = new ArrayList<>();
      cases.append("    ").append(topic.name()).append(")\n      case $previous in\n");
      for (Flag flag : flags(topic)) {
        words.addAll(spellings(flag));
        if (!flag.choices().isEmpty()) {
          String after =
              spellings(flag).stream()
                  .map(
                      spelling ->
                          flag.valueIsOptional() ? spelling + "=" : spelling + "|" + spelling + "=")
                  .collect(joining("|"));
          cases.append("        %s) words='%s' ;;\n".formatted(after, choices(flag)));
        }
      }
      cases.append(
          "        *) [[ $current == -* ]] && words='" + String.join(" ", words) + "' ;;\n");
      cases.append("      esac ;;\n");
    }
    return """
    # Bash completion for kleene and kgrep.
    _kleene() {
      local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
      local command=${COMP_WORDS[1]} words=
      if [[ $current == = ]]; then
        current= previous+==
      elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD-2]}=
      fi
      if [[ ${1##*/} == kgrep ]]; then
        command=grep
      elif ((COMP_CWORD == 1)); then
        command= words='%s --help --version'
      fi
      case $command in
    %s  esac
      COMPREPLY=($(compgen -W "$words" -- "$current"))
      if [[ $2 == @* ]]; then
        local IFS=$'\\n'
        COMPREPLY=($(compgen -P @ -S / -d -- "${2#@}")
          $(compgen -f -- "${2#@}" | while read -r file; do [[ -d $file ]] || echo "@$file"; done))
        [[ ${COMPREPLY[0]} == */ ]] && compopt -o nospace
      fi
    }
    complete -o default -F _kleene kleene kgrep
    """
        .formatted(topics.stream().map(Topic::name).collect(joining(" ")), cases);
  }

  static String zsh(List<Topic> topics) {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (Topic topic : topics) {
      commands.append("    ").append(quote(topic.name() + ":" + topic.summary())).append('\n');
      cases.append("  ").append(topic.name()).append(") _arguments -s -S \\\n");
      for (Flag flag : flags(topic)) {
        for (String spelling : spellings(flag)) {
          cases.append("    ").append(quote(zshOption(flag, spelling))).append(" \\\n");
        }
      }
      cases.append("    '*:operand:{compset -P @; _files}' ;;\n");
    }
    return """
    #compdef kleene kgrep
    local command=grep
    if [[ $service == kleene ]]; then
      local -a commands=(
    %s  )
      if ((CURRENT == 2)); then
        _describe command commands
        return
      fi
      command=$words[2]
      shift words
      ((CURRENT--))
    fi
    case $command in
    %sesac
    """
        .formatted(commands, cases);
  }

  private static String zshOption(Flag flag, String spelling) {
    String summary = "[" + flag.summary().replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
    if (!flag.takesValue()) {
      return "*" + spelling + summary;
    }
    String joint = !spelling.startsWith("--") ? "+" : flag.valueIsOptional() ? "=-" : "=";
    String action =
        isFile(flag) ? "_files" : flag.choices().isEmpty() ? " " : "(" + choices(flag) + ")";
    String colon = flag.valueIsOptional() ? "::" : ":";
    return "*" + spelling + joint + summary + colon + flag.value() + ":" + action;
  }

  static String fish(String program, List<Topic> topics) {
    StringBuilder script = new StringBuilder("# Fish completion for " + program + ".\n");
    for (Topic topic : topics) {
      String complete = "complete -c " + program;
      if (program.equals("kleene")) {
        script.append(complete + " -f -n __fish_use_subcommand -a " + topic.name());
        script.append(" -d ").append(fishQuote(topic.summary())).append('\n');
        complete += " -n '__fish_seen_subcommand_from " + topic.name() + "'";
      } else if (!topic.name().equals("grep")) {
        continue;
      }
      for (Flag flag : flags(topic)) {
        script.append(complete);
        for (String spelling : spellings(flag)) {
          script.append(
              spelling.startsWith("--")
                  ? " -l " + spelling.substring(2)
                  : " -s " + spelling.substring(1));
        }
        if (flag.takesValue()) {
          script.append(flag.valueIsOptional() ? " -f" : isFile(flag) ? " -r" : " -x");
        }
        script.append(flag.choices().isEmpty() ? "" : " -a '" + choices(flag) + "'");
        script.append(" -d ").append(fishQuote(flag.summary())).append('\n');
      }
    }
    return script.toString();
  }

  private static List<Flag> flags(Topic topic) {
    return topic.usage().flags().stream().filter(flag -> !flag.isNumber()).toList();
  }

  private static List<String> spellings(Flag flag) {
    List<String> spellings = new ArrayList<>();
    flag.letters().chars().forEach(letter -> spellings.add("-" + (char) letter));
    flag.names().forEach(name -> spellings.add("--" + name));
    return spellings;
  }

  private static boolean isFile(Flag flag) {
    return flag.value().equals("FILE");
  }

  private static String choices(Flag flag) {
    return String.join(" ", flag.choices());
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private static String fishQuote(String text) {
    return quote(text.replace("\\", "\\\\"));
  }
}
