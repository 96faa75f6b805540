package dev.kleene.cli.resident;

import dev.kleene.cli.command.Environment;
import java.io.IOException;

/** One search for one client, from its request to its hanging up. */
final class ClientSearch {
  private final ServedProgram program;
  private final Connection connection;
  private final SearchRequest request;

  ClientSearch(ServedProgram program, Connection connection, SearchRequest request) {
    this.program = program;
    this.connection = connection;
    this.request = request;
  }

  /** Returns when the client has gone, which may leave some of its threads to be ended. */
  void serve(SearchThreads threads, Runnable onStart) throws IOException {
    ClientFiles files;
    ClientStreams streams;
    try {
      files = new ClientFiles(request.pid());
      streams = new ClientStreams(request, files, connection);
    } catch (IOException e) {
      connection.send(Connection.DECLINE, 0);
      return;
    }
    try (streams) {
      Environment environment =
          new Environment(
              "kleene",
              streams.in(),
              streams.out(1),
              streams.out(2),
              request.variables(),
              files.directory(),
              request.terminals(),
              files);
      boolean accepts =
          files.canOpen(".")
              && program.possibleFiles(request.words(), environment).stream()
                  .allMatch(files::canOpen);
      connection.send(accepts ? Connection.ACCEPT : Connection.DECLINE, 0);
      if (accepts && connection.receive().kind() == Connection.GO) {
        onStart.run();
        threads.start(() -> search(environment, streams));
        while (true) {
          streams.deliver(connection.receive());
        }
      }
    }
  }

  /**
   * The streams close first, so that whoever reads the client's pipe sees it end with the client.
   */
  private void search(Environment environment, ClientStreams streams) {
    boolean answered = false;
    try {
      int status = program.run(request.words(), environment);
      streams.returnOffset();
      streams.close();
      connection.send(Connection.EXIT, status);
      answered = true;
    } catch (IOException e) {
      // The client has gone.
    } finally {
      if (!answered) {
        connection.hangUp();
      }
    }
  }
}
