package dev.kleene.automata;

import dev.kleene.internal.format.TableFault;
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
 */
public final class Tables {

  private Tables() {}

  /**
   * Reads a table.
   *
   * @throws FormatException if it is faulty
   */
  public static Nfa parse(String text) {
    try {
      return new Nfa(TableReader.read(text).build(TooLargeException::new));
    } catch (TableFault e) {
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
