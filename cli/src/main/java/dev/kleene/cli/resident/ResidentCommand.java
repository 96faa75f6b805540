package dev.kleene.cli.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.command.UsageException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** {@code kleene resident status} and {@code kleene resident stop}. */
public final class ResidentCommand implements Command {
  private static final int PATIENCE_SECONDS = 3;

  private static final String DESCRIPTION =
      """
      With KLEENE_RESIDENT=1 in the environment, kgrep and kleene search hand their work to a JVM
      that stays warm, and that leaves after ten idle minutes. It needs Linux and a C compiler.

      status describes each of your resident JVMs, and exits 1 if there is none. stop ends them all,
      once the searches that they are running have finished.
      """;

  @Override
  public Usage usage() {
    return new Usage(
        "status|stop",
        DESCRIPTION,
        List.of(),
        List.of(
            new Example("status", "See whether a JVM is resident."),
            new Example("stop", "End it now; the next search starts another.")));
  }

  @Override
  public int run(Arguments arguments, Environment environment) throws IOException {
    boolean stops = arguments.operands().equals(List.of("stop"));
    if (!stops && !arguments.operands().equals(List.of("status"))) {
      throw new UsageException("expected status or stop");
    }
    int status = NO;
    for (Path socket : SocketFolder.sockets(environment)) {
      try {
        environment.println(ask(socket, stops));
        status = status == TROUBLE ? TROUBLE : YES;
      } catch (AsynchronousCloseException e) {
        environment.warn("the JVM at " + socket + " does not answer");
        status = TROUBLE;
      } catch (IOException e) {
        // A JVM that was killed has left its socket, for the next client to replace.
      }
    }
    if (status == NO) {
      environment.println("no resident JVM is running");
    }
    return stops && status == NO ? YES : status;
  }

  private static String ask(Path socket, boolean stops) throws IOException {
    Connection connection = new Connection(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(connection::hangUp);
    try {
      connection.send(stops ? Connection.STOP : Connection.STATUS, 0);
      String description = new String(connection.receive().bytes(), UTF_8);
      if (!stops) {
        return description;
      }
      String process = description.split(":", 2)[0];
      return process + (exitsInTime(connection) ? ": stopped" : ": stops when its searches end");
    } finally {
      connection.hangUp();
    }
  }

  private static boolean exitsInTime(Connection connection) {
    try {
      connection.receive();
      return false;
    } catch (IOException e) {
      return !(e instanceof AsynchronousCloseException);
    }
  }
}
