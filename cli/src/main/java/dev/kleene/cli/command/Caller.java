package dev.kleene.cli.command;

import java.nio.file.Path;

/** The process that a command runs for, where the meaning of a path depends on who asks. */
public interface Caller {
  /** The process that this code runs in. */
  Caller SELF =
      new Caller() {
        @Override
        public Path descriptor(int number) {
          return Path.of("/dev/fd/" + number);
        }

        @Override
        public Path translate(Path path) {
          return path;
        }
      };

  /** A path to what the caller has open as this descriptor. */
  Path descriptor(int number);

  /** A path that, with its links followed, means here what {@code path} means to the caller. */
  Path translate(Path path);
}
