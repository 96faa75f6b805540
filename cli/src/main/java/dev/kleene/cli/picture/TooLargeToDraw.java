package dev.kleene.cli.picture;

/** A diagram or tree is past the limit of the format asked for. */
public final class TooLargeToDraw extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLargeToDraw(String message) {
    super(message);
  }
}
