package dev.kleene.spark;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits a job as the manual says: Kleene reaches the three JVMs only through {@code --jars}. */
class ClusterIT {
  private static final String QUERY =
      """
      SELECT reflect('dev.kleene.spark.ClusterJob', 'executorId'), s rlike r'%1$s',
        length(regexp_extract(s, r'%1$s', 0)), kleene_which(s, array('y', 'x'))[0]
      FROM (SELECT concat(%2$s, id) s FROM range(0, 2, 1, 2))
      """
          .formatted(PlanTest.QUOTED, PlanTest.LONG_VALUE);

  @Test
  void twoExecutorsAnswerForALongValue(@TempDir Path folder) throws Exception {
    Path options = Path.of("src/test/jvm.options").toAbsolutePath();
    Path rows = folder.resolve("rows");
    Path log = folder.resolve("log");
    List<String> submit =
        List.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--master=" + BareClusterManager.MASTER,
            "--jars=" + System.getProperty("kleene.spark.jar"),
            "--conf=spark.sql.extensions=dev.kleene.spark.KleeneExtensions",
            "--conf=spark.sql.codegen.fallback=false",
            "--conf=spark.task.maxFailures=1",
            "--conf=spark.log.level=ERROR",
            "--class=" + ClusterJob.class.getName(),
            "spark-internal",
            QUERY,
            rows.toString(),
            options.toString());
    Process driver =
        ClusterJob.jvm(folder, options, classPathWithoutKleene(), submit)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(driver.waitFor(10, TimeUnit.MINUTES), "the job hangs:\n" + Files.readString(log));
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertEquals(0, driver.exitValue(), Files.readString(log));
    assertEquals(
        List.of("1 true 40002 1", "2 true 40002 1"),
        Files.readAllLines(rows).stream().sorted().toList());
  }

  private static String classPathWithoutKleene() throws IOException {
    Path project = Path.of("..").toRealPath();
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith("test-classes") || !isKleene(Path.of(entry), project))
        .collect(joining(File.pathSeparator));
  }

  private static boolean isKleene(Path entry, Path project) {
    return entry.startsWith(project.resolve("engine"))
        || entry.startsWith(project.resolve("spark"))
        || entry.getFileName().toString().startsWith("kleene-");
  }
}
