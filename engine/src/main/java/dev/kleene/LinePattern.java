package dev.kleene;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.rewrite.Alternation;
import dev.kleene.internal.rewrite.Lines;
import dev.kleene.internal.strategy.EngineConfig;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;

/**
 * Finds the lines of UTF-8 text that hold a match for any of its patterns, as grep does. Immutable,
 * and made to be shared between threads.
 *
 * <p>Each line is matched as if it were a whole text, without its terminator. Yet the text is never
 * split or decoded first: a search runs over whole buffers, and finds the line around a match.
 */
public final class LinePattern {
  private static final byte[] NO_BYTES = {};

  private final Compiled compiled;
  private final byte terminator;

  private LinePattern(Compiled compiled, byte terminator) {
    this.compiled = compiled;
    this.terminator = terminator;
  }

  /** Compiles one pattern, for lines that end in {@code \n}. */
  public static LinePattern compile(String regex, Syntax syntax) {
    return builder(syntax).add(regex).build();
  }

  /** Starts with no patterns, for lines that end in {@code \n}. */
  public static Builder builder(Syntax syntax) {
    return new Builder(Objects.requireNonNull(syntax, "syntax"));
  }

  /** A reader of the matching lines of a stream, which it leaves open. */
  public LineReader reader(InputStream in) {
    return new LineReader(Objects.requireNonNull(in, "in"), cursor(), terminator);
  }

  /** A cursor over the matching lines of any number of buffers, one after another. */
  public LineCursor cursor() {
    return new LineCursor(compiled, terminator);
  }

  /** A matcher for the spans and groups in a line, once it is reset to that line's slice. */
  public Utf8Matcher matcher() {
    return new Utf8Matcher(compiled, NO_BYTES);
  }

  /** As {@link Pattern#replacement}. */
  public Replacement replacement(String replacement) {
    return new Replacement(replacement, compiled);
  }

  /** How many groups the patterns have. They are numbered on from one pattern to the next. */
  public int groupCount() {
    return compiled.groupCount;
  }

  /** The numbers of the named groups. Patterns that use the same name share the first's group. */
  public Map<String, Integer> namedGroups() {
    return compiled.groupNames;
  }

  /** As {@link Pattern#explain}. */
  public String explain() {
    return compiled.strategy.explain();
  }

  /** Collects the patterns and modes of a {@link LinePattern}. */
  public static final class Builder {
    private final Syntax syntax;
    private final List<String> patterns = new ArrayList<>();
    private int flags;
    private Options options = Options.DEFAULT;
    private boolean wholeWords;
    private boolean wholeLines;
    private boolean crlf;
    private boolean matchInvalidBytes = true;
    private byte terminator = '\n';

    private Builder(Syntax syntax) {
      this.syntax = syntax;
    }

    /**
     * Adds a pattern. Of matches that start together, Java's and Perl's syntax prefer that of the
     * earlier pattern, and the others the longest.
     */
    public Builder add(String regex) {
      patterns.add(Objects.requireNonNull(regex, "regex"));
      return this;
    }

    /** Adds patterns, in order. */
    public Builder addAll(Collection<String> regexes) {
      patterns.addAll(List.copyOf(regexes));
      return this;
    }

    /** Sets the flags of {@link Pattern}, for all the patterns. */
    public Builder flags(int flags) {
      this.flags = flags;
      return this;
    }

    /** Sets the limits. */
    public Builder options(Options options) {
      this.options = Objects.requireNonNull(options, "options");
      return this;
    }

    /** Whether a match must have no word character on either side. */
    public Builder wholeWords(boolean wholeWords) {
      this.wholeWords = wholeWords;
      return this;
    }

    /** Whether a match must be the whole line; this overrides {@link #wholeWords}. */
    public Builder wholeLines(boolean wholeLines) {
      this.wholeLines = wholeLines;
      return this;
    }

    /**
     * Whether a line that ends in a carriage return ends before it, for {@code $} and {@link
     * #wholeLines}. This leaves alone a pattern that itself mentions a carriage return.
     */
    public Builder crlf(boolean crlf) {
      this.crlf = crlf;
      return this;
    }

    /** Whether the dot and negated classes match a byte that is not UTF-8, as at first they do. */
    public Builder matchInvalidBytes(boolean matchInvalidBytes) {
      this.matchInvalidBytes = matchInvalidBytes;
      return this;
    }

    /** Sets the ASCII character that ends a line. */
    public Builder terminator(byte terminator) {
      if (terminator < 0) {
        throw new IllegalArgumentException("the terminator must be an ASCII character");
      }
      this.terminator = terminator;
      return this;
    }

    /**
     * Compiles the patterns. With none, no line matches.
     *
     * @throws PatternSyntaxException for the first that is malformed
     * @throws MemoryLimitException if they are too large together
     */
    public LinePattern build() {
      return build(options.config());
    }

    /** Lets tests choose the strategy and the size of the cache. */
    LinePattern build(EngineConfig config) {
      Compiled compiled = new Compiled(expression(false), options, config);
      if (options.backreferenceSteps == 0 && !compiled.strategy.isLinear()) {
        refuseBackreferences();
      }
      return new LinePattern(compiled, terminator);
    }

    /**
     * Compiles the patterns so that a match may span lines. {@code ^} and {@code $} hold at the
     * ends of each line, and the dot matches no newline. In POSIX syntax {@code \n} is a newline.
     *
     * @throws PatternSyntaxException for the first that is malformed
     * @throws MemoryLimitException if they are too large together
     */
    public MultilinePattern buildMultiline() {
      return buildMultiline(options.config());
    }

    MultilinePattern buildMultiline(EngineConfig config) {
      Expression expression = expression(true);
      if (options.backreferenceSteps == 0 && !Compiled.strategy(expression, config).isLinear()) {
        refuseBackreferences();
      }
      return new MultilinePattern(expression, terminator, options, config);
    }

    /** Throws for the pattern that is to blame. */
    private void refuseBackreferences() {
      for (String regex : patterns) {
        Pattern.compile(regex, syntax, flags, options);
      }
    }

    private Expression expression(boolean multiline) {
      List<Expression> parsed = new ArrayList<>(patterns.size());
      BitSet mentionsCr = new BitSet();
      for (String regex : patterns) {
        Expression pattern = Compiled.parsePart(regex, syntax, flags, multiline);
        if (crlf && mentionsCr(regex, pattern.root())) {
          mentionsCr.set(parsed.size());
        }
        parsed.add(pattern);
      }
      // One pair of anchors round the union keeps a list of words a union of literals.
      boolean anchorEach = wholeLines && !mentionsCr.isEmpty();
      for (int i = 0; i < parsed.size(); i++) {
        Expression pattern = parsed.get(i);
        boolean endBeforeCr = crlf && !mentionsCr.get(i);
        Node root = adapt(pattern.root(), endBeforeCr, multiline);
        root = anchorEach ? Lines.wholeLine(root, endBeforeCr, multiline) : root;
        parsed.set(i, root == pattern.root() ? pattern : pattern.withRoot(root));
      }
      Expression union = Alternation.of(parsed, !isPerlLike());
      if (wholeLines && !anchorEach) {
        union = union.withRoot(Lines.wholeLine(union.root(), crlf, multiline));
      } else if (wholeWords && !wholeLines) {
        union = union.withRoot(Lines.wholeWord(union.root(), wordCharacter()));
      }
      return Compiled.endSkips(union);
    }

    private boolean isPerlLike() {
      return syntax == Syntax.JAVA || syntax == Syntax.PERL;
    }

    private boolean mentionsCr(String regex, Node root) {
      if (regex.indexOf('\r') >= 0) {
        return true;
      }
      if (!isPerlLike() || isLiteral()) {
        return false;
      }
      for (int at = regex.indexOf('\\'); at >= 0; at = regex.indexOf('\\', at + 2)) {
        if (regex.startsWith("r", at + 1) || regex.startsWith("R", at + 1)) {
          return true;
        }
      }
      return Lines.singlesOutCr(root);
    }

    private Node adapt(Node pattern, boolean endBeforeCr, boolean multiline) {
      Node root = pattern;
      if (!isLiteral()) {
        root = endBeforeCr ? Lines.endingBeforeCr(root, multiline) : root;
        root = matchInvalidBytes ? root : Lines.withoutStrayBytes(root);
      }
      return root;
    }

    private boolean isLiteral() {
      return syntax == Syntax.LITERAL || (flags & Pattern.LITERAL) != 0;
    }

    private Node wordCharacter() {
      return new Node.Chars(Compiled.dialect(syntax).wordCharacters(flags));
    }
  }
}
