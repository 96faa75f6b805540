package dev.kleene.cli;

import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.command.Signals;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.UsageException;
import dev.kleene.cli.resident.ResidentServer;
import dev.kleene.cli.resident.ServedProgram;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * The resident JVM. Standard input is a listening socket. The arguments are its path, and the java
 * command as the launcher found it, which may be a link that an upgrade moves.
 */
public final class ResidentMain implements ServedProgram {
  private static final long IDLE_SECONDS = 600;

  /** Both searching commands have these flags. */
  private final Usage usage = Objects.requireNonNull(Commands.create("grep")).usage();

  private final Rehearsal rehearsal;
  private final Iterator<String> warmUp = Rehearsal.warmUp().iterator();

  private ResidentMain(Rehearsal rehearsal) {
    this.rehearsal = rehearsal;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (System.inheritedChannel() instanceof ServerSocketChannel listener) {
      List<Path> installation =
          List.of(
              Path.of(System.getProperty("java.class.path")),
              Path.of(System.getProperty("java.home"), "lib", "modules"),
              Path.of(arguments[1]));
      Duration idleLimit = Duration.ofSeconds(Long.getLong("kleene.resident.idle", IDLE_SECONDS));
      Path scratch = Path.of(System.getProperty("java.io.tmpdir"), "kleene" + System.nanoTime());
      try (Rehearsal rehearsal = new Rehearsal(scratch)) {
        Signals.beforeEnding(rehearsal::close);
        new ResidentServer(
                listener,
                Path.of(arguments[0]),
                installation,
                new ResidentMain(rehearsal),
                idleLimit)
            .run();
      } finally {
        Runtime.getRuntime().halt(0);
      }
    }
  }

  @Override
  public List<String> possibleFiles(List<String> words, Environment environment) {
    try {
      Arguments arguments = Runner.parse(usage, words.subList(1, words.size()), environment);
      List<String> names = new ArrayList<>(arguments.operands());
      for (Arguments.Option option : arguments.options()) {
        if (option.value() != null) {
          names.add(option.value());
        }
      }
      return names;
    } catch (UsageException e) {
      return List.of();
    }
  }

  @Override
  public int run(List<String> words, Environment environment) {
    return Main.run(words, environment);
  }

  @Override
  public boolean warmUp() {
    try {
      rehearsal.run(warmUp.next());
      if (warmUp.hasNext()) {
        return true;
      }
    } catch (IOException e) {
      // With nowhere to write its files, only real searches warm the JVM.
    }
    rehearsal.close();
    return false;
  }
}
