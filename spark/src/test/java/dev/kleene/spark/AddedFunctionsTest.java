package dev.kleene.spark;

import static dev.kleene.spark.Sessions.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.spark.Sessions.Evaluation;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AddedFunctionsTest {
  @ParameterizedTest
  @EnumSource
  void likeReadsEachSyntax(Evaluation evaluation) {
    String query =
        """
        SELECT kleene_like(s, p, syntax), kleene_like(s, 'Σ*aΣ* & ~(Σ*bΣ*)', 'textbook')
        FROM (SELECT /*+ COALESCE(1) */ * FROM VALUES
          ('0110', '(0+1)*110', 'textbook'), ('01101', '(0+1)*110', 'TEXTBOOK'),
          ('xaab', r'a\\{2\\}', 'posix_basic'), ('xaa', r'a\\{2\\}', 'posix_extended'),
          ('é😀', '^[[:alpha:]].$', 'posix_extended'), ('a.c', '.', 'literal'), ('abc', '.', 'literal'),
          ('aa', r'(a)\\1', 'java'), (string(x'61e282'), r'^a\\uFFFD$', 'java'),
          (NULL, 'a', 'java'), ('a', NULL, 'java'), ('a', 'a', NULL) AS t(s, p, syntax))
        """;
    assertEquals(
        "true false, false false, true false, false true, true false, true true, false false,"
            + " true true, true true, null null, null true, null true",
        String.join(", ", lines(Sessions.shared(true, evaluation), query)));
  }

  @ParameterizedTest
  @EnumSource
  void whichListsThePatternsThatMatch(Evaluation evaluation) {
    String query =
        """
        SELECT to_json(kleene_which(s, array(r'\\d', NULL, '[a-z]', '^.$'))), to_json(kleene_which(s, ps))
        FROM (SELECT /*+ COALESCE(1) */ * FROM VALUES
          ('route 66', array('x', '6$', '')), ('6', array('6', 'x', 'y')), ('😀', array()),
          ('', NULL), (NULL, array('a')) AS t(s, ps))
        """;
    assertEquals(
        List.of("[0,2] [1,2]", "[0,3] [0]", "[3] []", "[] null", "null null"),
        lines(Sessions.shared(true, evaluation), query));
  }

  @ParameterizedTest
  @EnumSource
  void patternsMayComeFromASubquery(Evaluation evaluation) {
    String query =
        """
        SELECT to_json(kleene_which(string(id), (SELECT sort_array(collect_list(string(id))) FROM range(3)))),
          string(id) rlike (SELECT string(max(id)) FROM range(3))
        FROM range(10, 13)
        """;
    assertEquals(
        List.of("[0,1] false", "[1] false", "[1,2] true"),
        lines(Sessions.shared(true, evaluation), query));
  }

  @Test
  void theyFollowTheCollationAndCastTheirArgumentsWhateverTheSetting() {
    String query =
        "SELECT kleene_like('É' COLLATE UTF8_LCASE, 'é', 'textbook'), kleene_like('É', 'é', 'java'),"
            + " to_json(kleene_which('É' COLLATE UTF8_LCASE, array('e', 'é'))),"
            + " kleene_like(110, '1*0', 'textbook'), kleene_which(NULL, NULL), size(kleene_which('', array()))";
    assertEquals(
        List.of("true false [1] true null 0"),
        lines(Sessions.shared(false, Evaluation.WHOLE_STAGE), query));
  }

  @Test
  void badConstantsAreRefusedBeforeTheQueryRuns() {
    SparkSession spark = Sessions.shared();
    Map.of(
            "kleene_like('a', 'a')", "kleene_like takes 3 arguments, not 2",
            "kleene_which()", "kleene_which takes 2 arguments, not 0",
            "kleene_like('a', 'a', 'sed')", "no syntax 'sed'; it has [java, textbook",
            "kleene_like('a', 'a?', 'textbook')", "ε",
            "kleene_which('a', array('a', '(b'))", "(b",
            "kleene_which('a', 'a')", "ARRAY",
            "kleene_like('a' COLLATE UNICODE, 'a', 'java')", "UNICODE")
        .forEach(
            (call, cause) -> {
              String message =
                  assertThrows(AnalysisException.class, () -> spark.sql("SELECT " + call), call)
                      .getSimpleMessage();
              assertTrue(message.contains(cause), message);
            });
  }
}
