package dev.kleene.automata;

import dev.kleene.Syntax;
import dev.kleene.internal.algebra.OutputSyntax;
import dev.kleene.internal.algebra.RegexPrinter;
import dev.kleene.internal.algebra.ShortestExpression;
import dev.kleene.internal.algebra.Term;
import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.automata.DistinctNodes;
import dev.kleene.internal.automata.FiniteAutomaton;
import dev.kleene.internal.automata.ThompsonConstruction;
import dev.kleene.internal.automata.UnsupportedNodeException;
import dev.kleene.internal.parse.Dialect;
import dev.kleene.internal.parse.TextbookParser;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Spelling;
import dev.kleene.internal.text.Text;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable regular expression, taken as a language: the words that it matches whole. Groups and
 * the preferences of lazy repeats make no difference here; anchors and lookaround do.
 */
public final class Regex implements Language {
  /** What {@code $name} stands for. */
  record Reference(String name, Language language) {}

  private final Node root;
  private final Syntax syntax;

  /** By identity, the leaves that stand for names: here, and in the expressions named. */
  final IdentityHashMap<Node, Reference> references;

  private final @Nullable String source;
  final Map<String, Integer> groupNames;

  /** Whether a vast set means "the rest of Σ", as it does in a textbook. */
  private final boolean relative;

  private Regex(
      Node root,
      Syntax syntax,
      IdentityHashMap<Node, Reference> references,
      @Nullable String source,
      Map<String, Integer> groupNames) {
    this.groupNames = groupNames;
    this.root = root;
    this.syntax = syntax;
    this.references = references;
    this.source = source;
    this.relative = source != null && syntax == Syntax.TEXTBOOK;
  }

  static Regex of(Term term) {
    return new Regex(term.node(), Syntax.TEXTBOOK, new IdentityHashMap<>(0), null, Map.of());
  }

  /**
   * Parses an expression.
   *
   * @throws PatternSyntaxException if it is malformed
   */
  public static Regex parse(String expression, Syntax syntax) {
    return parse(expression, syntax, 0);
  }

  /**
   * Parses an expression under {@link dev.kleene.Pattern}'s flags, such as {@code
   * CASE_INSENSITIVE}.
   *
   * @throws PatternSyntaxException if it is malformed
   */
  public static Regex parse(String expression, Syntax syntax, int flags) {
    Expression parsed = Dialect.valueOf(syntax.name()).parse(expression, flags);
    if (parsed.skipGroup() > 0) {
      throw new UnsupportedConstructException("(*SKIP)");
    }
    Node root = parsed.root();
    boolean posix = syntax == Syntax.POSIX_BASIC || syntax == Syntax.POSIX_EXTENDED;
    return new Regex(
        posix ? withStrays(root) : root,
        syntax,
        new IdentityHashMap<>(0),
        expression,
        parsed.groupNames());
  }

  /**
   * Parses an expression in which, if the syntax is the textbook's, {@code $A} stands for the
   * language that the map now gives for {@code A}.
   *
   * @throws PatternSyntaxException if it is malformed or uses an unknown name
   */
  public static Regex parse(
      String expression, Syntax syntax, Map<String, ? extends Language> names) {
    if (syntax != Syntax.TEXTBOOK) {
      return parse(expression, syntax);
    }
    IdentityHashMap<Node, Reference> references = new IdentityHashMap<>();
    Function<String, @Nullable Node> leaves =
        name -> {
          Language language = names.get(name);
          if (language == null) {
            return null;
          }
          if (language instanceof Regex named) {
            references.putAll(named.references);
          }
          Node leaf = new Node.Graph(List.of());
          references.put(leaf, new Reference(name, language));
          return leaf;
        };
    return new Regex(
        TextbookParser.parse(expression, 0, leaves).root(),
        syntax,
        references,
        expression,
        Map.of());
  }

  /** POSIX's dot leaves out the code points that stand for invalid bytes; words have no bytes. */
  private static Node withStrays(Node root) {
    CodePointSet strays = CodePointSet.range(Text.STRAY + 0x80, Text.STRAY + 0xFF);
    return new Fold<Node>() {
      @Override
      protected Node combine(Node node, List<Node> operands) {
        return node instanceof Node.Chars chars && Spelling.isVast(chars.set())
            ? new Node.Chars(chars.set().union(strays))
            : node.withChildren(operands);
      }
    }.apply(root);
  }

  @Override
  public SymbolSet symbols() {
    CodePointSet.Builder symbols = new CodePointSet.Builder();
    for (Regex part : parts()) {
      for (Node node : DistinctNodes.of(part.root, Node::children)) {
        Reference reference = references.get(node);
        if (node instanceof Node.Literal literal) {
          symbols.add(CodePointSet.anyOf(literal.text()));
        } else if (node instanceof Node.Chars chars && Spelling.isVast(chars.set())) {
          symbols.add(part.relative ? chars.set().complement() : CodePointSet.ALL);
        } else if (node instanceof Node.Chars chars) {
          symbols.add(chars.set());
        } else if (reference != null && reference.language instanceof Automaton automaton) {
          symbols.add(automaton.symbols().members);
        }
      }
    }
    return new SymbolSet(symbols.build());
  }

  @Override
  public boolean dependsOnAlphabet() {
    return parts().stream()
        .filter(part -> part.relative)
        .flatMap(part -> DistinctNodes.of(part.root, Node::children).stream())
        .anyMatch(
            node ->
                node instanceof Node.Complement
                    || (node instanceof Node.Chars chars && Spelling.isVast(chars.set())));
  }

  /** This expression and those that it names, directly or not. */
  private Set<Regex> parts() {
    Set<Regex> parts = new HashSet<>(List.of(this));
    for (Reference reference : references.values()) {
      if (reference.language instanceof Regex named) {
        parts.add(named);
      }
    }
    return parts;
  }

  @Override
  public Nfa toNfa(SymbolSet alphabet, int stateLimit) {
    IdentityHashMap<Node, Node> expressions = new IdentityHashMap<>();
    IdentityHashMap<Node, FiniteAutomaton> automata = new IdentityHashMap<>();
    IdentityHashMap<Language, FiniteAutomaton> built = new IdentityHashMap<>();
    references.forEach(
        (leaf, reference) -> {
          if (reference.language instanceof Regex named && named.syntax == Syntax.TEXTBOOK) {
            expressions.put(leaf, named.root);
          } else {
            automata.put(
                leaf,
                built.computeIfAbsent(
                    reference.language, named -> named.toNfa(alphabet, stateLimit).core));
          }
        });
    try {
      return new Nfa(
          ThompsonConstruction.nfa(
              new ThompsonConstruction.Source(root, expressions, automata, syntax == Syntax.JAVA),
              alphabet.members,
              Automaton.budget(stateLimit)));
    } catch (UnsupportedNodeException e) {
      throw new UnsupportedConstructException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Regex toRegex(SymbolSet alphabet, int stateLimit) {
    return of(ShortestExpression.of(toNfa(alphabet, stateLimit).core, isClassical() ? root : null));
  }

  /**
   * The expression in another syntax, with Σ taken as every code point, as in a search; call {@link
   * #toRegex} first for another alphabet. Its shape is kept unless it has more than union,
   * concatenation and repetition, when it is rebuilt from its automaton.
   *
   * @param target {@code TEXTBOOK}, {@code JAVA} or {@code POSIX_EXTENDED}
   */
  public String format(Syntax target) {
    Regex classical = isClassical() ? this : toRegex(SymbolSet.ALL, DEFAULT_STATE_LIMIT);
    return classical.print(
        switch (target) {
          case TEXTBOOK -> OutputSyntax.TEXTBOOK;
          case JAVA -> OutputSyntax.JAVA;
          case POSIX_EXTENDED -> OutputSyntax.POSIX;
          default ->
              throw new IllegalArgumentException(
                  "expressions are printed in textbook, Java or POSIX extended syntax, not "
                      + target);
        });
  }

  private String print(OutputSyntax target) {
    return RegexPrinter.print(root, target, TooLargeException::new);
  }

  private boolean isClassical() {
    return DistinctNodes.of(root, Node::children).stream().allMatch(RegexPrinter::canPrint);
  }

  /** The syntax tree, with a leaf for each symbol, class and name. */
  public Tree tree() {
    return new SyntaxTree(this).apply(root);
  }

  /** The text that was parsed, or the textbook spelling of a computed expression. */
  @Override
  public String toString() {
    return source != null ? source : print(OutputSyntax.TEXTBOOK);
  }
}
