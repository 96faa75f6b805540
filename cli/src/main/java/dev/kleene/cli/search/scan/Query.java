package dev.kleene.cli.search.scan;

import dev.kleene.MultilinePattern;
import dev.kleene.cli.search.match.ByteAlphabet;
import dev.kleene.cli.search.match.LineMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is looked for. A line matches if it matches {@code pattern} and all of {@code required}, and
 * none of {@code forbidden}. Each thread works with copies of the matchers.
 *
 * @param inverted whether the lines to select are those that do not match
 * @param shown what counts as a match within a line: the pattern and the required ones
 * @param inEveryFile patterns that a file must all hold before any of its lines is selected
 * @param needsUtf8 whether text in another encoding could be missed for a character beyond ASCII
 * @param bytes what the patterns are written in, if each byte is a character
 * @param multiline what to look for in place of {@code pattern}, if a match may span lines
 */
public record Query(
    LineMatcher pattern,
    List<LineMatcher> required,
    List<LineMatcher> forbidden,
    boolean inverted,
    LineMatcher shown,
    List<LineMatcher> inEveryFile,
    boolean needsUtf8,
    @Nullable ByteAlphabet bytes,
    @Nullable MultilinePattern multiline) {

  /** Whether what is selected and counted is matches that may span lines, rather than lines. */
  public boolean selectsSpans() {
    return multiline != null && multiline.spansLines() && !inverted;
  }
}
