package dev.kleene.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Flags that the help lists under one heading. It is filled once, as its table's class loads. */
public final class FlagGroup {
  private final String heading;
  private final List<Flag> flags;

  public FlagGroup(String heading, Flag... flags) {
    this.heading = heading;
    this.flags = new ArrayList<>(List.of(flags));
  }

  /** Adds and returns a row, written as for {@link Flag#of}. */
  public Flag add(String spellings, String summary, String... choices) {
    return add(Flag.of(spellings, summary, choices));
  }

  public Flag add(Flag flag) {
    flags.add(flag);
    return flag;
  }

  public String heading() {
    return heading;
  }

  public List<Flag> flags() {
    return Collections.unmodifiableList(flags);
  }
}
