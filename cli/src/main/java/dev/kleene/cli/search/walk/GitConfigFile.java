package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.SystemText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads one of git's configuration files. A line that git would refuse is passed over. */
final class GitConfigFile {
  /**
   * @param key such as {@code core.ignorecase}: in lower case, but for a subsection
   */
  record Setting(String key, String value) {}

  private final String text;
  private int at;

  private GitConfigFile(String text) {
    this.text = text.replace("\r\n", "\n") + "\n";
    at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  static List<Setting> read(Path file) throws IOException {
    return new GitConfigFile(text(file)).settings();
  }

  /** Empty unless there is such a file to read. */
  static String text(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return "";
    }
    byte[] bytes = Files.readAllBytes(file);
    return SystemText.decode(bytes, 0, bytes.length);
  }

  private List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    String section = "";
    while (at < text.length()) {
      if (take('[')) {
        section = section();
      } else if (Character.isLetter(text.charAt(at))) {
        String key = section + "." + name();
        settings.add(new Setting(key, take('=') ? value() : "true"));
      } else {
        at = Character.isWhitespace(text.charAt(at)) ? at + 1 : text.indexOf('\n', at);
      }
    }
    return settings;
  }

  private boolean take(char c) {
    boolean isNext = text.charAt(at) == c;
    at += isNext ? 1 : 0;
    return isNext;
  }

  /** Reads a name and the blanks after it. */
  private String name() {
    int start = at;
    while (Character.isLetterOrDigit(text.charAt(at)) || "-.".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    String name = text.substring(start, at).toLowerCase(Locale.ROOT);
    while (text.charAt(at) == ' ' || text.charAt(at) == '\t') {
      at++;
    }
    return name;
  }

  private String section() {
    StringBuilder section = new StringBuilder(name());
    if (take('"')) {
      section.append('.');
      while (text.charAt(at) != '\n' && !take('"')) {
        at += text.charAt(at) == '\\' && text.charAt(at + 1) != '\n' ? 1 : 0;
        section.append(text.charAt(at++));
      }
    }
    return take(']') ? section.toString() : "";
  }

  private String value() {
    StringBuilder value = new StringBuilder();
    int kept = 0;
    boolean quoted = false;
    while (at < text.length() && text.charAt(at) != '\n') {
      char c = text.charAt(at++);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '#' || c == ';')) {
        at = text.indexOf('\n', at);
      } else if (!quoted && Character.isWhitespace(c)) {
        value.append(value.isEmpty() ? "" : " ");
      } else if (c != '\\' || !take('\n')) {
        int escape = c == '\\' ? "ntb".indexOf(text.charAt(at)) : -1;
        char literal = c == '\\' ? text.charAt(at++) : c;
        kept = value.append(escape < 0 ? literal : "\n\t\b".charAt(escape)).length();
      }
    }
    return value.substring(0, kept);
  }
}
