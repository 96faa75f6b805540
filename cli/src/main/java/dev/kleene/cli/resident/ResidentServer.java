package dev.kleene.cli.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.cli.command.Version;
import dev.kleene.cli.resident.Connection.Frame;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Serves each client on threads of its own, and decides when to leave. To retire is to take no more
 * clients, so that the next one starts a new JVM, and to exit when the running searches have ended.
 */
public final class ResidentServer {
  private static final long TICK_MILLIS = 1000;

  /** Warming up waits for a gap this long between searches. */
  private static final long LULL_MILLIS = 250;

  /** A heap of more than this is trimmed without waiting for a lull. */
  private static final long LARGE_HEAP = 256 << 20;

  private final ServerSocketChannel listener;
  private final Path socket;
  private final FileStamps socketStamp;
  private final FileStamps installation;
  private final ServedProgram program;
  private final Duration idleLimit;

  private int running;
  private long searches;
  private long lastSearch = System.nanoTime();
  private boolean hasGarbage = true;
  private boolean isRetired;

  /**
   * @param socket where the listener is bound
   * @param installation the files whose change is an upgrade
   */
  public ResidentServer(
      ServerSocketChannel listener,
      Path socket,
      List<Path> installation,
      ServedProgram program,
      Duration idleLimit)
      throws IOException {
    this.listener = listener;
    this.socket = socket;
    this.socketStamp = new FileStamps(List.of(socket));
    this.installation = new FileStamps(installation);
    this.program = program;
    this.idleLimit = idleLimit;
  }

  /** Returns when it is time for the JVM to exit. */
  public void run() throws InterruptedException {
    new Thread(this::acceptClients, "listener").start();
    boolean isCold = true;
    while (awaitTick(isCold ? LULL_MILLIS : TICK_MILLIS)) {
      if (!installation.areCurrent() || !socketStamp.areCurrent()) {
        retire();
      }
      while (isCold && isInLull()) {
        isCold = program.warmUp();
      }
      if (takeGarbage()) {
        System.gc();
      }
    }
  }

  private synchronized boolean awaitTick(long millis) throws InterruptedException {
    if (running == 0 && idleTime().compareTo(idleLimit) >= 0) {
      retire();
    }
    if (!isRetired || running > 0) {
      TimeUnit.MILLISECONDS.timedWait(this, millis);
    }
    return !isRetired || running > 0;
  }

  private synchronized boolean isInLull() {
    return running == 0 && !isRetired && idleTime().toMillis() >= LULL_MILLIS;
  }

  private synchronized boolean takeGarbage() {
    boolean isDue =
        hasGarbage
            && (idleTime().toMillis() >= TICK_MILLIS
                || Runtime.getRuntime().totalMemory() > LARGE_HEAP);
    hasGarbage &= !isDue;
    return isDue;
  }

  private Duration idleTime() {
    return Duration.ofNanos(System.nanoTime() - lastSearch);
  }

  private void acceptClients() {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      while (true) {
        Connection connection = new Connection(listener.accept());
        threads.execute(() -> serve(connection));
      }
    } catch (IOException e) {
      // Retired, or out of descriptors. The clients in the queue start another JVM.
    } finally {
      retire();
    }
  }

  private void serve(Connection connection) {
    boolean staysOpen = false;
    try {
      Frame opening = connection.receive();
      if (opening.kind() == Connection.REQUEST) {
        search(connection, SearchRequest.parse(opening.bytes()));
        return;
      }
      connection.send(opening.kind(), UTF_8.encode(describe()));
      if (opening.kind() == Connection.STOP) {
        staysOpen = true;
        retire();
      }
    } catch (IOException e) {
      // The client has gone.
    } finally {
      if (!staysOpen) {
        connection.hangUp();
      }
    }
  }

  private void search(Connection connection, SearchRequest request) throws IOException {
    if (!installation.areCurrent()) {
      retire();
    }
    if (!admit()) {
      return;
    }
    SearchThreads threads = new SearchThreads();
    try {
      new ClientSearch(program, connection, request).serve(threads, this::countSearch);
    } finally {
      connection.hangUp();
      // Only exiting stops a thread that ignores interruption.
      if (!threads.end()) {
        retire();
      }
      release();
    }
  }

  private synchronized boolean admit() {
    running += isRetired ? 0 : 1;
    return !isRetired;
  }

  private synchronized void countSearch() {
    searches++;
  }

  private synchronized void release() {
    running--;
    lastSearch = System.nanoTime();
    hasGarbage = true;
    if (isRetired) {
      notifyAll();
    }
  }

  /**
   * The socket is deleted while it still listens, when no client would put another in its place.
   */
  private synchronized void retire() {
    if (!isRetired) {
      isRetired = true;
      notifyAll();
      try (listener) {
        if (socketStamp.areCurrent()) {
          Files.delete(socket);
        }
      } catch (IOException e) {
        // The next client replaces a socket that refuses it.
      }
    }
  }

  private synchronized String describe() {
    return String.format(
        Locale.ROOT,
        "process %d: Kleene %s on Java %s, %d search%s so far, %d running",
        ProcessHandle.current().pid(),
        Version.number(),
        System.getProperty("java.version"),
        searches,
        searches == 1 ? "" : "es",
        running);
  }
}
