package dev.kleene;

import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a {@link Pattern}: what it was compiled from. The names of this class and its
 * fields are part of the format; a change in their meaning needs a new version.
 */
final class SerialPattern implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;

  private final int version;
  private final String regex;
  private final String syntax;
  private final int flags;
  private final long backreferenceSteps;
  private final long memoryLimit;
  private final long workBudget;
  private final long timeoutNanos;

  /** In ISO 8601. */
  private final @Nullable String deadline;

  SerialPattern(String regex, Syntax syntax, int flags, Options options)
      throws NotSerializableException {
    if (options.cancellation != null) {
      throw new NotSerializableException("a pattern with Options.withCancellation");
    }
    this.version = VERSION;
    this.regex = regex;
    this.syntax = syntax.name();
    this.flags = flags;
    this.backreferenceSteps = options.backreferenceSteps;
    this.memoryLimit = options.memoryLimit;
    this.workBudget = options.workBudget;
    this.timeoutNanos = options.timeoutNanos;
    this.deadline = options.deadline == null ? null : options.deadline.toString();
  }

  private Object readResolve() throws InvalidObjectException {
    if (version != VERSION) {
      throw new InvalidObjectException(
          "the pattern is stored in format " + version + "; this Kleene reads format " + VERSION);
    }
    try {
      return Pattern.compile(regex, Syntax.valueOf(syntax), flags, options());
    } catch (RuntimeException cause) {
      InvalidObjectException invalid =
          new InvalidObjectException("the stored pattern is not valid: " + cause.getMessage());
      invalid.initCause(cause);
      throw invalid;
    }
  }

  private Options options() {
    Options options =
        Options.DEFAULT
            .withMemoryLimit(memoryLimit)
            .withWorkBudget(workBudget)
            .withTimeout(Duration.ofNanos(timeoutNanos));
    if (backreferenceSteps != 0) {
      options = options.withBackreferences(backreferenceSteps);
    }
    return deadline == null ? options : options.withDeadline(Instant.parse(deadline));
  }
}
