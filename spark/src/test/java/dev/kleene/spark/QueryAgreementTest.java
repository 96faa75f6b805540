package dev.kleene.spark;

import static dev.kleene.spark.Sessions.column;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.spark.Sessions.Evaluation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each function with the extension on and off, and with and without code generation. */
class QueryAgreementTest {
  /** Calls on a text $s, a pattern $p and one of its groups $g. Strings are compared as bytes. */
  private static final List<String> CALLS =
      List.of(
          "$s rlike $p",
          "hex(regexp_extract($s, $p, $g))",
          "regexp_extract_all($s, $p, $g)",
          "hex(regexp_replace($s, $p, concat('<é$', $g, '>')))",
          "hex(regexp_replace($s, $p, '', 3))",
          "regexp_count($s, $p)",
          "hex(regexp_substr($s, $p))",
          "regexp_instr($s, $p)",
          "split($s, $p, n)");

  @BeforeAll
  static void writeCases(@TempDir Path folder) {
    RandomCases cases = new RandomCases(16);
    List<Row> rows = new ArrayList<>();
    while (rows.size() < 3000) {
      String pattern = cases.validPattern();
      int groups = Pattern.compile(pattern).matcher("").groupCount();
      for (int i = 0; i < 5; i++) {
        Object[] row = {rows.size(), cases.text(), pattern, cases.below(groups + 1), i - 1};
        if (cases.below(15) == 0) {
          row[1 + cases.below(4)] = null;
        }
        rows.add(RowFactory.create(row));
      }
    }
    SparkSession spark = Sessions.shared();
    StructType schema = StructType.fromDDL("id int, s binary, p string, g int, n int");
    String path = folder.resolve("cases").toString();
    spark.createDataFrame(rows, schema).write().parquet(path);
    spark
        .read()
        .parquet(path)
        .selectExpr("id", "cast(s AS string) s", "p", "g", "n")
        .createOrReplaceTempView("cases");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF8_BINARY", "UTF8_LCASE"})
  void patternsFromAColumn(String collation) {
    assertAgreement(calls("collate(s, '" + collation + "')", "p", "g"), 3000);
  }

  @Test
  void constantPatterns() {
    RandomCases cases = new RandomCases(61);
    List<String> calls = new ArrayList<>(List.of("regexp(s, 'a')", "regexp_like(s, 'b$')"));
    for (String pattern : List.of("", "a*", cases.validPattern(), cases.validPattern())) {
      calls.addAll(calls("s", "r'" + pattern + "'", "0"));
    }
    calls.addAll(calls("s", "'(a|😀)(.)'", "2"));
    calls.addAll(calls("collate(s, 'UTF8_LCASE')", "'(?<!.)(é|A)+'", "1"));
    calls.addAll(calls("s", "cast(NULL AS string)", "0"));
    assertAgreement(calls, 600);
  }

  @Test
  void aLineEndIsJudgedWithinTheValueButNotWithinTheReplacedPart() {
    String query =
        "SELECT hex(regexp_replace('a\\r\\n', '$', 'X', 3)), regexp_count(s, '$')"
            + " FROM (SELECT explode(array(concat(id, '234567\\r'), '\\n')) s FROM range(1))";
    assertEquals(List.of("610D0A58 2", "610D0A58 2"), Sessions.lines(Sessions.shared(), query));
  }

  @Test
  void textOffTheHeap() {
    String setting = "spark.sql.columnVector.offheap.enabled";
    Sessions.shared().conf().set(setting, true);
    try {
      String query = "SELECT regexp_extract_all(s, '[^a]+', 0) FROM cases";
      assertEquals(
          Sessions.lines(Sessions.shared(false, Evaluation.WHOLE_STAGE), query),
          Sessions.lines(Sessions.shared(), query));
    } finally {
      Sessions.shared().conf().unset(setting);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"WHOLE_STAGE", "INTERPRETED"})
  void errorsAreSparks(Evaluation evaluation) {
    String text = column("'ab'");
    for (String call :
        List.of(
            text + " rlike '('",
            "'ab' rlike " + column("'('"),
            "regexp_count(" + text + ", concat('[', 'a'))",
            "split('ab', " + column("'*'") + ")",
            "regexp_extract(" + text + ", '(a)', 2)",
            "regexp_extract_all('ab', '(a)', int(id) - 1)",
            "regexp_replace('ab', 'a', " + column("'$1'") + ")",
            "regexp_replace('ab', 'a', 'b', 0)",
            "collate('ab', 'UNICODE') rlike 'a'")) {
      String query = "SELECT " + call + " FROM range(1)";
      assertEquals(failure(query, false, evaluation), failure(query, true, evaluation), call);
    }
  }

  @Test
  void aBadGroupOrReplacementIsNoErrorWithoutAMatch() {
    assertEquals(
        List.of(" ab"),
        Sessions.lines(
            Sessions.shared(),
            "SELECT regexp_extract('ab', 'x', int(id) + 5), regexp_replace('ab', 'x', "
                + column("'$'")
                + ") FROM range(1)"));
  }

  private static String failure(String query, boolean kleene, Evaluation evaluation) {
    SparkSession spark = Sessions.shared(kleene, evaluation);
    Throwable thrown = assertThrows(Exception.class, () -> spark.sql(query).collectAsList(), query);
    while (String.valueOf(thrown.getMessage()).startsWith("Job aborted")) {
      thrown = thrown.getCause();
    }
    return thrown.toString().replaceAll("#\\d+", "");
  }

  private static List<String> calls(String text, String pattern, String group) {
    return CALLS.stream()
        .map(call -> call.replace("$s", text).replace("$g", group).replace("$p", pattern))
        .toList();
  }

  private static void assertAgreement(List<String> calls, int rows) {
    String query = "SELECT " + String.join(", ", calls) + ", s, p FROM cases WHERE id < " + rows;
    for (Evaluation evaluation : Evaluation.values()) {
      Dataset<Row> spark = Sessions.shared(false, evaluation).sql(query);
      List<Row> expected = spark.collectAsList();
      Dataset<Row> kleene = Sessions.shared(true, evaluation).sql(query);
      List<Row> actual = kleene.collectAsList();
      String plan = kleene.queryExecution().executedPlan().toString();
      assertTrue(plan.contains("kleene_"), plan);
      assertEquals(evaluation == Evaluation.WHOLE_STAGE, plan.startsWith("*(1) Project"), plan);
      assertEquals(spark.schema(), kleene.schema());
      assertEquals(rows, actual.size());
      for (int i = 0; i < rows; i++) {
        assertEquals(expected.get(i), actual.get(i), evaluation.name());
      }
    }
  }
}
