package dev.kleene.internal.text;

/** A stage passed one of its limits. The public API turns this into its own exceptions. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What ran out. */
  public enum Resource {
    MEMORY,
    STEPS
  }

  public final Resource resource;

  public LimitExceeded(Resource resource, String message) {
    super(message);
    this.resource = resource;
  }

  /** For a search whose stack or memo outgrew the limit. */
  public static LimitExceeded ofWorkingMemory(long limit) {
    return new LimitExceeded(
        Resource.MEMORY,
        "matching this text needs more than the memory limit of " + limit + " bytes");
  }
}
