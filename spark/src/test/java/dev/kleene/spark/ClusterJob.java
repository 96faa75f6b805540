package dev.kleene.spark;

import static dev.kleene.spark.Sessions.LOOPBACK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.SparkSession;

/** The driver that {@link ClusterIT} submits: starts two executors, and saves a query's rows. */
public final class ClusterJob {
  private static final List<String> EXECUTOR_IDS = List.of("1", "2");
  private static final int PATIENCE_SECONDS = 120;

  private ClusterJob() {}

  /** Takes the query, the file for its rows, and the absolute path of the JVMs' options. */
  public static void main(String[] args) throws IOException, InterruptedException {
    SparkSession spark = Sessions.builder().getOrCreate();
    String port = spark.sparkContext().getConf().get("spark.driver.port");
    List<Process> executors = new ArrayList<>();
    try {
      for (String id : EXECUTOR_IDS) {
        List<String> command = new ArrayList<>();
        command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
        command.addAll(
            List.of("--driver-url", "spark://CoarseGrainedScheduler@" + LOOPBACK + ":" + port));
        command.addAll(List.of("--hostname", LOOPBACK, "--bind-address", LOOPBACK, "--cores", "1"));
        command.addAll(
            List.of("--executor-id", id, "--app-id", spark.sparkContext().applicationId()));
        // Each copies the jar to its working directory, and dies if it meets another doing so.
        Path folder = Files.createDirectory(Path.of("executor" + id));
        executors.add(
            jvm(folder, Path.of(args[2]), System.getProperty("java.class.path"), command)
                .inheritIO()
                .start());
      }
      // The driver counts as one.
      while (spark.sparkContext().statusTracker().getExecutorInfos().length < 3) {
        if (!executors.stream().allMatch(Process::isAlive)) {
          throw new IllegalStateException("an executor has died");
        }
        Thread.sleep(100);
      }
      Files.write(Path.of(args[1]), Sessions.lines(spark, args[0]));
    } finally {
      spark.stop();
      executors.forEach(Process::destroyForcibly);
    }
  }

  /**
   * For the query to call. It waits until each executor has a task: one that has registered may not
   * be ready yet, and then the other would run both.
   */
  public static String executorId() throws IOException, InterruptedException {
    Files.writeString(Path.of("busy"), "");
    for (String id : EXECUTOR_IDS) {
      for (int waits = 0; !Files.exists(Path.of("..", "executor" + id, "busy")); waits++) {
        if (waits == PATIENCE_SECONDS * 100) {
          throw new IllegalStateException("executor " + id + " got no task");
        }
        Thread.sleep(10);
      }
    }
    return SparkEnv.get().executorId();
  }

  /** A JVM like this one, to run in a folder. */
  static ProcessBuilder jvm(
      Path folder, Path options, String classPath, List<String> mainAndArguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("@" + options, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", classPath));
    command.addAll(mainAndArguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("SPARK_LOCAL_IP", LOOPBACK);
    return builder;
  }
}
