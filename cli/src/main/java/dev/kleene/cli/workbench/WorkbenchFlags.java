package dev.kleene.cli.workbench;

import dev.kleene.automata.Language;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.FlagGroup;

/** The flags that several workbench commands share. */
public final class WorkbenchFlags {
  public static final Flag STEPS = Flag.of("--steps", "Show the working");
  public static final Flag EMPTY_STACK =
      Flag.of("--empty-stack", "A pushdown automaton accepts by empty stack, not by final state")
          .yielding();
  public static final Flag OUTPUT =
      Flag.of("-o --output=FILE", "Write to FILE, in the format that its extension names");
  public static final Flag FORMAT =
      Flag.of("--format=NAME", "Print as", "table", "dot", "mermaid", "tikz", "svg", "jff");
  public static final Flag TREE_FORMAT =
      Flag.of("--format=NAME", "Print as", "text", "dot", "mermaid", "tikz", "svg");

  static final Flag TRIM = Flag.of("--trim", "Leave out trap and unreachable states");

  static final Flag WHOLE =
      Flag.of("--whole", "Draw the trap state and long names even where they crowd a picture");

  static final FlagGroup OPERANDS = new FlagGroup("Operands (an expression, or @FILE)");
  public static final Flag ALPHABET =
      OPERANDS.add(
          "--alphabet=SYMBOLS", "Σ, such as 01 or [a-z]; by default, what the operands mention");
  static final Flag LET =
      OPERANDS.add("--let=BINDING", "With NAME=OPERAND, let $NAME stand in textbook expressions");
  public static final Flag START =
      OPERANDS.add(
          Flag.of("--start=STATES", "The start states of a table that marks none").yielding());
  public static final Flag ACCEPT =
      OPERANDS.add(
          Flag.of("--accept=STATES", "The accepting states of a table that marks none").yielding());
  static final Flag MAX_STATES =
      OPERANDS.add(
          "--max-states=N",
          "Stop a construction that passes N states (default "
              + Language.DEFAULT_STATE_LIMIT
              + ")");

  private WorkbenchFlags() {}
}
