package dev.kleene.automata;

import dev.kleene.internal.format.LineFault;
import dev.kleene.internal.format.ParsedAutomaton;
import dev.kleene.internal.format.TableReader;
import dev.kleene.internal.format.TableWriter;
import java.io.IOException;

/**
 * Automata as transition tables.
 *
 * <pre>
 * # Words over a and b that end in b.
 * δ     a  b    ε
 * -&gt; A  A  A,B  -
 *  * B  -  -    -
 * </pre>
 *
 * <p>The header lists symbols or classes such as {@code [a-z]}. In a row, {@code ->} marks a start
 * state and {@code *} an accepting one, and a cell is a state, a set or {@code -}. An awkward name
 * goes in double quotes. Every table that is written reads back.
 *
 * <p>Also read are tables as CSV, Markdown or LaTeX, with a title and any corner label; lists of
 * moves such as {@code δ(q0, 0) = q1}; and labels that are textbook expressions.
 */
public final class Tables {

  private Tables() {}

  /**
   * Reads a table.
   *
   * @throws FormatException if it is faulty
   */
  public static Nfa parse(String text) {
    return parse(text, ParseOptions.DEFAULT);
  }

  /**
   * Reads a table whose start or accepting states are named elsewhere, or with warnings.
   *
   * @throws FormatException if it is faulty
   */
  public static Nfa parse(String text, ParseOptions options) {
    try {
      ParsedAutomaton parsed = TableReader.read(text, options.starts(), options.accepting());
      Nfa nfa = LabelExpansion.build(parsed);
      parsed.warnings.report(options.warnings());
      return nfa;
    } catch (LineFault e) {
      throw new FormatException(e.line, e.reason);
    }
  }

  /** The automaton's table, with a newline after each row. */
  public static String format(Automaton automaton) {
    StringBuilder out = new StringBuilder();
    try {
      write(automaton, out);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return out.toString();
  }

  /** Writes the automaton's table a row at a time. */
  public static void write(Automaton automaton, Appendable out) throws IOException {
    TableWriter.write(automaton.core, out);
  }
}
