package dev.kleene.spark;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Sessions that listen on loopback only and have no UI. */
final class Sessions {
  static final String LOOPBACK = "127.0.0.1";

  /** The three ways in which Spark evaluates an expression. */
  enum Evaluation {
    WHOLE_STAGE,
    GENERATED,
    INTERPRETED
  }

  private static SparkSession shared;

  private Sessions() {}

  static SparkSession.Builder builder() {
    return SparkSession.builder()
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", LOOPBACK)
        .config("spark.driver.bindAddress", LOOPBACK)
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.variable.substitute", false) // A pattern may hold ${2}.
        .config("spark.sql.warehouse.dir", Path.of("target/warehouse").toAbsolutePath().toString());
  }

  static SparkSession local() {
    return builder()
        .master("local[1]")
        .config("spark.sql.extensions", KleeneExtensions.class.getName())
        .getOrCreate();
  }

  /** The session that the tests share. Generated code that fails to compile fails the query. */
  static SparkSession shared(boolean kleene, Evaluation evaluation) {
    if (shared == null) {
      shared = local();
    }
    String factory = evaluation == Evaluation.INTERPRETED ? "NO_CODEGEN" : "CODEGEN_ONLY";
    shared.conf().set(KleeneExtensions.ENABLED, kleene);
    shared.conf().set("spark.sql.codegen.wholeStage", evaluation == Evaluation.WHOLE_STAGE);
    shared.conf().set("spark.sql.codegen.factoryMode", factory);
    shared.conf().set("spark.sql.codegen.fallback", false);
    return shared;
  }

  static SparkSession shared() {
    return shared(true, Evaluation.WHOLE_STAGE);
  }

  static List<String> lines(SparkSession session, String query) {
    return session.sql(query).collectAsList().stream().map((Row row) -> row.mkString(" ")).toList();
  }

  /** SQL for a value that the optimizer cannot fold, in a query {@code FROM range(1)}. */
  static String column(String literal) {
    return "if(id < 0, '', " + literal + ")";
  }
}
