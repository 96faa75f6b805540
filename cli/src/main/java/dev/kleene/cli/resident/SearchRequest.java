package dev.kleene.cli.resident;

import dev.kleene.cli.command.SystemText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a client says of itself and its search.
 *
 * @param descriptors a letter for each of 0, 1 and 2: t for a terminal, p for an anonymous pipe, f
 *     for a regular file, o for any other
 * @param offset where standard input stands, if it is a regular file
 */
record SearchRequest(
    long pid, String descriptors, long offset, List<String> words, Map<String, String> variables) {

  /** Reads the fields in order, parted by zero bytes; the words come after their count. */
  static SearchRequest parse(byte[] bytes) {
    List<String> fields = List.of(SystemText.decode(bytes, 0, bytes.length).split("\0", -1));
    int endOfWords = 4 + Integer.parseInt(fields.get(3));
    Map<String, String> variables = new HashMap<>();
    for (String entry : fields.subList(endOfWords, fields.size())) {
      int equals = entry.indexOf('=');
      if (equals > 0) {
        variables.putIfAbsent(entry.substring(0, equals), entry.substring(equals + 1));
      }
    }
    return new SearchRequest(
        Long.parseLong(fields.get(0)),
        fields.get(1),
        Long.parseLong(fields.get(2)),
        fields.subList(4, endOfWords),
        variables);
  }

  boolean isPipe(int descriptor) {
    return descriptors.charAt(descriptor) == 'p';
  }

  boolean readsFile() {
    return descriptors.charAt(0) == 'f';
  }

  /** The descriptors that are terminals, as digits. */
  String terminals() {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < descriptors.length(); i++) {
      if (descriptors.charAt(i) == 't') {
        digits.append(i);
      }
    }
    return digits.toString();
  }
}
