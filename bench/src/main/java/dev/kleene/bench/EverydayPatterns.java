package dev.kleene.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Many small patterns of the kinds that applications hold, each with short texts to try. */
final class EverydayPatterns {
  /** A pattern and a text that it matches, parted by an arrow; § stands for a word in both. */
  private static final String SHAPES =
      """
      § ⇒ §
      (?i)§ ⇒ §
      ^§$ ⇒ §
      §.* ⇒ § and more
      .*§.* ⇒ say § now
      .*\\.§ ⇒ notes.§
      \\b§\\b ⇒ §
      (?<!\\w)§(?!\\w) ⇒ §
      §|none|default|auto ⇒ default
      ^/§/(\\d+)$ ⇒ /§/417
      ^/api/v\\d/§/([^/]+)(?:/(\\w+))?$ ⇒ /api/v2/§/a-17/edit
      §=(\\S+) ⇒ §=12,5
      §\\s*:\\s*(.*) ⇒ § : a value
      (\\w+)\\.§\\((.*?)\\) ⇒ list.§(1, 2)
      <§[^>]*>(.*?)</§> ⇒ <§ id="1">text</§>
      §-(\\d+)\\.(\\d+)(?:\\.(\\d+))?(-SNAPSHOT)?\\.jar ⇒ §-1.20.3.jar
      §_\\d{4}-\\d\\d-\\d\\d\\.log(\\.gz)? ⇒ §_2024-03-14.log
      [\\w.+-]+@§\\.(?:com|org|net) ⇒ first.last@§.org
      https?://(?:www\\.)?§\\.\\w{2,6}(/\\S*)? ⇒ https://§.org/a/b?c=1
      \\$\\{§\\.([a-z.]+)} ⇒ ${§.max.size}
      ^\\s*(?:#|//)\\s*§\\b.* ⇒   # § later
      §[A-Z][a-zA-Z0-9]* ⇒ §Handler2
      "§"\\s*:\\s*"((?:[^"\\\\]|\\\\.)*)" ⇒ "§": "a \\"b\\" c"
      (?:§,)*[a-z]+ ⇒ §,§,end
      §:(\\d{1,3}(?:\\.\\d{1,3}){3}):(\\d+) ⇒ §:10.0.3.7:8080
      §-[0-9a-f]{8} ⇒ §-03fa9c1e
      (?=.*\\d)§\\w{3,} ⇒ §abc7
      §\\s+-?\\d+(?:\\.\\d+)?(?:ms|s|m|h) ⇒ § 2.5ms
      (.+?)\\s+§\\s+(.+) ⇒ left side § right side
      §[\\p{L} ]+ ⇒ § café noir
      """;

  private static final String ARROW = " ⇒ ";

  private static final List<String> WORDS =
      List.of(
          ("user order cache index token queue report session invoice gateway profile cluster"
                  + " metric shard ledger batch topic widget policy archive")
              .split(" ", -1));

  private EverydayPatterns() {}

  /** Each row is a pattern, then texts: a match, near misses, and lines of a log. */
  static List<List<String>> rows(Corpus corpus) {
    List<String> log = corpus.log().lines().filter(line -> line.length() < 200).toList();
    List<List<String>> rows = new ArrayList<>();
    for (String word : WORDS) {
      for (String shape : SHAPES.replace("§", word).lines().toList()) {
        String match = shape.substring(shape.indexOf(ARROW) + ARROW.length());
        List<String> row = new ArrayList<>();
        row.add(shape.substring(0, shape.indexOf(ARROW)));
        row.add(match);
        row.add("see " + match + " there");
        row.add(match.toUpperCase(Locale.ROOT));
        row.add(match.substring(0, match.length() / 2));
        for (int i = 0; i < 2 && !log.isEmpty(); i++) {
          row.add(log.get((2 * rows.size() + i) % log.size()));
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
