package dev.kleene.cli.command;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets Ctrl-C and its kin end the process by the signal itself. A JVM would catch it and exit with
 * a status, and a shell takes that to mean that its loop should go on.
 *
 * <p>The signals are caught only once there is something to tidy. {@code sun.misc.Signal} is called
 * by reflection, since the compiler's warning about it cannot be turned off.
 */
public final class Signals {
  private static final List<String> ENDING = List.of("INT", "TERM", "HUP");
  private static final long DELIVERY_MILLIS = 1000;

  private static final List<Runnable> tasks = new ArrayList<>();
  private static boolean endsProcess;
  private static boolean isCatching;

  private Signals() {}

  /** Gives the signals their default action, on Unix. Any that the caller ignores stay ignored. */
  public static synchronized void restoreDefaults() {
    if (SystemCalls.ARE_AVAILABLE) {
      SystemCalls.restoreSignals();
      endsProcess = true;
    } else {
      endsProcess = File.separatorChar == '/' && handleWith(null);
    }
  }

  /** Has a task run before a signal ends the process, unless it is forgotten first. */
  public static synchronized void beforeEnding(Runnable task) {
    tasks.add(task);
    if (!isCatching) {
      isCatching = true;
      if (endsProcess) {
        handleWith((proxy, method, arguments) -> endBy(arguments[0].toString()));
      } else {
        Runtime.getRuntime().addShutdownHook(new Thread(Signals::runTasks));
      }
    }
  }

  public static synchronized void forget(Runnable task) {
    tasks.remove(task);
  }

  /** Ends the process at once, unless a signal is already doing so. */
  public static synchronized void halt(int status) {
    if (SystemCalls.ARE_AVAILABLE) {
      // Even a halt waits for a compiler that is at work.
      SystemCalls.exit(status);
    }
    Runtime.getRuntime().halt(status);
  }

  private static synchronized void runTasks() {
    List.copyOf(tasks).forEach(Runnable::run);
  }

  /** Java cannot raise a signal that it does not catch, so a shell sends it. */
  private static synchronized @Nullable Object endBy(String signal) throws InterruptedException {
    handleWith(null);
    try {
      runTasks();
      String kill = "kill -s " + signal.replace("SIG", "") + " " + ProcessHandle.current().pid();
      new ProcessBuilder("/bin/sh", "-c", kill).start().waitFor();
      Thread.sleep(DELIVERY_MILLIS);
    } catch (IOException e) {
      // With no shell, the status below is the nearest thing.
    } finally {
      halt(128 + (signal.endsWith("INT") ? 2 : signal.endsWith("HUP") ? 1 : 15));
    }
    return null;
  }

  /**
   * Sets a handler, or with null the default action. Returns false where the JVM allows neither.
   */
  private static boolean handleWith(@Nullable InvocationHandler action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> type = Class.forName("sun.misc.SignalHandler");
      Object handler =
          action == null
              ? type.getField("SIG_DFL").get(null)
              : Proxy.newProxyInstance(
                  Signals.class.getClassLoader(), new Class<?>[] {type}, action);
      Method handle = signal.getMethod("handle", signal, type);
      for (String name : ENDING) {
        handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
