package dev.kleene.cli.workbench;

import static dev.kleene.automata.SymbolSet.spell;

import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.Words;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.command.UsageException;
import dev.kleene.cli.workbench.Operand.NonRegular;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** {@code words X} */
public final class WordsCommand extends WorkbenchCommand {
  public static final int DEFAULT_LIMIT = 20;
  public static final int MAX_LENGTH = 1_000_000;

  public static final Flag LIMIT =
      Flag.of("-n --limit=N", "List the first N words (default " + DEFAULT_LIMIT + ")");
  public static final Flag UP_TO = Flag.of("--max-length=N", "List every word of up to N symbols");
  public static final Flag COUNT = Flag.of("--count=N", "Say how many words have length N");
  public static final Flag RANDOM = Flag.of("--random=N", "Print N words chosen at random");
  private static final Flag LENGTH =
      Flag.of("--length=N", "With --random, choose words of length N");
  private static final Flag SEED = Flag.of("--seed=N", "With --random, make the choice repeatable");

  /** Random words have one of the language's first lengths, each as likely as another. */
  private static final int RANDOM_LENGTHS = 12;

  public WordsCommand(Session session) {
    super("words", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Lists the words of X, shortest first, or counts or samples them. The exit status is 1 if
        there is no word to print. From a class such as \\S, --random draws printable ASCII, unless
        --alphabet is given.\
        """,
        List.of(LIMIT, UP_TO, COUNT, RANDOM, LENGTH, SEED, WorkbenchFlags.EMPTY_STACK),
        new Example("'(1+01)*' --count 10", "Count the words of length 10."),
        new Example("-P '\\d{3}-[A-Z]{2}' --random 5", "Make test data."));
  }

  @Override
  protected int answer(Request request) {
    Arguments arguments = request.arguments();
    boolean lists = arguments.last(LIMIT, UP_TO) != null;
    if (arguments.has(COUNT) ? lists || arguments.has(RANDOM) : lists && arguments.has(RANDOM)) {
      throw new UsageException("choose one of listing, --count and --random");
    }
    if (arguments.last(LENGTH, SEED) != null && !arguments.has(RANDOM)) {
      throw new UsageException("--length and --seed go with --random");
    }
    Operand operand = request.operand(0);
    // An automaton counts without listing.
    if (operand instanceof NonRegular other
        && !(arguments.has(COUNT) && other.asRegular() != null)) {
      return other.words(request);
    }
    Regular regular = request.regular(operand);
    SymbolSet alphabet = request.alphabet(regular);
    Nfa nfa = request.nfa(regular, alphabet);
    boolean prefersAscii = arguments.has(RANDOM) && !arguments.has(WorkbenchFlags.ALPHABET);
    Words words =
        (prefersAscii
                ? Labels.replace(nfa, Labels::preferPrintable).toNfa(alphabet, request.stateLimit())
                : nfa)
            .words();
    request.noteDependence(alphabet, regular);
    if (arguments.has(COUNT)) {
      request.out().line(words.count(request.number(COUNT, 0, MAX_LENGTH)).toString());
      return YES;
    }
    return arguments.has(RANDOM)
        ? sample(words::lengths, words::sample, request)
        : list(words.stream().iterator(), request);
  }

  /** Prints as many of the words, which come shortest first, as the flags ask for. */
  public static int list(Iterator<String> words, Request request) {
    Arguments arguments = request.arguments();
    long limit = arguments.number(LIMIT, arguments.has(UP_TO) ? Long.MAX_VALUE : DEFAULT_LIMIT);
    long maxLength = arguments.number(UP_TO, Long.MAX_VALUE);
    long printed = 0;
    for (; printed < limit && words.hasNext(); printed++) {
      String word = words.next();
      if (word.codePointCount(0, word.length()) > maxLength) {
        break;
      }
      request.out().line(spell(word));
    }
    if (printed == 0 && limit > 0) {
      request.note(arguments.has(UP_TO) ? "no word is that short" : "the language is empty");
      return NO;
    }
    if (arguments.last(LIMIT, UP_TO) == null
        && request.environment().outIsTerminal()
        && words.hasNext()) {
      request.out().line("… (-n lists more)");
    }
    return YES;
  }

  /** Prints random words, given a language's first lengths and a way to draw a word of a length. */
  public static int sample(
      IntFunction<List<Integer>> firstLengths,
      BiFunction<Integer, Random, Optional<String>> draw,
      Request request) {
    Arguments arguments = request.arguments();
    Random random = arguments.has(SEED) ? new Random(arguments.number(SEED, 0)) : new Random();
    List<Integer> lengths =
        arguments.has(LENGTH)
            ? List.of(request.number(LENGTH, 0, MAX_LENGTH))
            : firstLengths.apply(RANDOM_LENGTHS);
    if (lengths.isEmpty()) {
      request.note("the language is empty");
      return NO;
    }
    for (long left = arguments.number(RANDOM, 0); left > 0; left--) {
      int length = lengths.get(random.nextInt(lengths.size()));
      Optional<String> word = draw.apply(length, random);
      if (word.isEmpty()) {
        request.note("no word has length " + length);
        return NO;
      }
      request.out().line(spell(word.get()));
    }
    return YES;
  }
}
