package dev.kleene.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** Runs the SQL of docs/spark.md. The comment lines under a statement are its rows. */
class SparkManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```sql\n(.*?)```");
  private static final Pattern STATEMENT = Pattern.compile("(?s)(.*?);\n((?:-- [^\n]*\n)*)");

  @Test
  void theExamplesGiveWhatTheManualShows() throws IOException {
    SparkSession spark = Sessions.shared();
    int checked = 0;
    Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/spark.md")));
    while (block.find()) {
      Matcher statement = STATEMENT.matcher(block.group(1));
      while (statement.find()) {
        List<String> rows = spark.sql(statement.group(1)).toJSON().collectAsList();
        String shown = statement.group(2).replace("-- ", "").strip();
        if (!shown.isEmpty()) {
          assertEquals(shown, String.join("\n", rows), statement.group(1));
          checked++;
        }
      }
    }
    assertTrue(checked > 0, "the manual has no example");
  }
}
