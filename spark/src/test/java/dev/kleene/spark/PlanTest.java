package dev.kleene.spark;

import static dev.kleene.spark.Sessions.column;
import static dev.kleene.spark.Sessions.lines;
import static org.apache.spark.sql.functions.col;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.spark.Sessions.Evaluation;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the extension acts, and what it leaves as it was. */
class PlanTest {
  /** Overflows the JDK's stack on {@link #LONG_VALUE}. */
  static final String QUOTED = "\"([^\"\\\\]|\\\\.)*\"";

  static final String LONG_VALUE = "concat('\"', repeat('x', 40000), '\"')";

  private final SparkSession spark = Sessions.shared();

  private String explain(String query) {
    return lines(spark, "EXPLAIN " + query).get(0);
  }

  private String explainCall(String call) {
    return explain("SELECT " + call + " AS c FROM (SELECT string(id) s FROM range(1))");
  }

  @Test
  void explainShowsEachFunction() {
    for (String name :
        List.of("rlike", "regexp_extract", "regexp_extract_all", "regexp_count", "regexp_instr")) {
      assertTrue(explainCall(name + "(s, '(1)')").contains("kleene_" + name + "("), name);
    }
    assertTrue(explainCall("regexp_like(s, '1+')").contains("kleene_regexp_like("));
    assertTrue(explainCall("regexp_substr(s, '1+')").contains("kleene_regexp_extract("));
    assertTrue(explainCall("regexp_replace(s, '1+', '')").contains("kleene_regexp_replace("));
    assertTrue(explainCall("split(s, '1+')").contains("kleene_split("));
  }

  @Test
  void theSettingTurnsItOffAndABadValueCanBeCorrected() {
    spark.sql("SET spark.kleene.enabled=maybe");
    Exception refused = assertThrows(Exception.class, () -> lines(spark, "SELECT 'a' rlike 'a'"));
    assertEquals("spark.kleene.enabled must be true or false, not 'maybe'", refused.getMessage());
    spark.sql("SET spark.kleene.enabled=false");
    assertFalse(explainCall("s rlike '1+'").contains("kleene"));
  }

  @Test
  void whatKleeneCannotPromiseStaysWithSpark() {
    for (String call :
        List.of(
            "s rlike r'\\X'",
            "regexp_count(s, concat('(?<=a', '*)b'))",
            "regexp_extract(s, '(?:(a))*$', 1)",
            "regexp_replace(s, '(?!(a))|a', '$1')",
            "s rlike '((a{1000}){1000}){1000}'")) {
      assertFalse(explainCall(call).contains("kleene"), call);
    }
    assertTrue(explainCall("regexp_extract(s, '(?:(a))*$', 0)").contains("kleene"));
  }

  @Test
  void aLongValueGivesItsAnswerWhereverItIsEvaluated() {
    String test = " rlike r'" + QUOTED + "'";
    for (String query :
        List.of(
            "SELECT " + LONG_VALUE + test,
            "SELECT regexp_count(" + LONG_VALUE + ", r'" + QUOTED + "') = 1",
            "SELECT length(regexp_substr(" + LONG_VALUE + ", r'" + QUOTED + "')) = 40002",
            "SELECT regexp_extract(" + LONG_VALUE + ", r'" + QUOTED + "') = 'x'",
            "SELECT replace(" + LONG_VALUE + ", 'x', '😀')" + test,
            "SELECT exists(array(" + LONG_VALUE + "), s -> s" + test + ")",
            "SELECT (SELECT max(" + column(LONG_VALUE) + test + ") FROM range(1))")) {
      assertEquals(List.of("true"), lines(spark, query), query);
    }
    List<String> local = List.of('"' + "x".repeat(40_000) + '"', "x");
    Dataset<String> values = spark.createDataset(local, Encoders.STRING());
    assertEquals(local.subList(0, 1), values.filter(col("value").rlike(QUOTED)).collectAsList());
  }

  @Test
  void writesAndStreamsRunOnKleeneToo(@TempDir Path folder) throws Exception {
    String path = folder.resolve("quoted").toString();
    spark.sql(
        "INSERT OVERWRITE DIRECTORY '%s' USING text SELECT regexp_substr(%s, r'%s') FROM range(1)"
            .formatted(path, column(LONG_VALUE), QUOTED));
    spark
        .readStream()
        .text(path)
        .filter(col("value").rlike(QUOTED))
        .writeStream()
        .format("memory")
        .queryName("streamed")
        .trigger(Trigger.AvailableNow())
        .start()
        .awaitTermination();
    assertEquals(List.of("40002"), lines(spark, "SELECT length(value) FROM streamed"));
  }

  @Test
  void backreferencesRunUnderTheirBudget() {
    assertEquals(List.of("is"), lines(spark, "SELECT regexp_extract('it is is', r'(\\w+) \\1')"));
    String query = "SELECT repeat('a', 60) rlike r'^(a+)+\\1[^a]'";
    Exception spent = assertThrows(Exception.class, () -> lines(spark, query));
    assertTrue(spent.getMessage().contains("ran out of steps"), spent.getMessage());
  }

  @Test
  void aCallCanBeAGroupingKeyOrAJoinKey() {
    String key = "regexp_substr(string(id), '[01]$'), regexp_count(string(id), '1')";
    assertEquals(
        List.of("null 0 8", "0 0 1", "0 1 1", "1 1 1", "1 2 1"),
        lines(
            spark,
            "SELECT %s, count(*) FROM range(12) GROUP BY %s ORDER BY 1, 2".formatted(key, key)));
    assertEquals(
        List.of("12"),
        lines(
            spark,
            "SELECT count(*) FROM range(12) a JOIN range(10) b"
                + " ON regexp_extract(string(a.id), '(.)$') = string(b.id)"));
  }

  @Test
  void aFilterStillPrunesTheOtherSideOfAJoin(@TempDir Path folder) {
    String path = folder.resolve("facts").toString();
    spark.range(8).selectExpr("id", "id % 2 day").write().partitionBy("day").parquet(path);
    String query =
        "SELECT f.id FROM parquet.`%s` f JOIN (SELECT int(id) day, string(id) s FROM range(2)) d"
                .formatted(path)
            + " ON f.day = d.day WHERE d.s rlike '[1-9]'";
    String plan = explain(query);
    assertTrue(plan.contains("kleene_rlike") && plan.contains("dynamicpruning"), plan);
  }

  @Test
  void aTableCachedUnderOneSettingIsFoundUnderTheOther() {
    String query = "SELECT regexp_count(string(id), '1'), string(id) rlike '2+' FROM range(3)";
    Dataset<?> cached = spark.sql(query).cache();
    Sessions.shared(false, Evaluation.WHOLE_STAGE);
    assertTrue(explain(query).contains("InMemoryTableScan"));
    cached.unpersist();
    assertFalse(explain(query).contains("InMemoryTableScan"));
  }

  @Test
  void aPlanCanBeWrittenAsJson() {
    String query =
        "SELECT s rlike '1+', kleene_which(s, array('1')) FROM (SELECT string(id) s FROM range(3))";
    String json = spark.sql(query).queryExecution().optimizedPlan().toJSON();
    assertTrue(json.contains("KleeneRegex") && json.contains("Which"), json);
  }
}
