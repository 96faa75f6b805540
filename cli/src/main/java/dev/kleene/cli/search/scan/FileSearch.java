package dev.kleene.cli.search.scan;

import dev.kleene.MultilinePattern;
import dev.kleene.RegexLimitException;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.command.TemporaryFile;
import dev.kleene.cli.search.print.JsonPrinter;
import dev.kleene.cli.search.print.LineMatches;
import dev.kleene.cli.search.print.OrderedOutput;
import dev.kleene.cli.search.print.ResultPrinter;
import dev.kleene.cli.search.print.SearchStats;
import dev.kleene.cli.search.print.Style;
import dev.kleene.cli.search.print.Style.Report;
import dev.kleene.cli.search.print.TextPrinter;
import dev.kleene.cli.search.print.Turn;
import dev.kleene.cli.search.read.Archive;
import dev.kleene.cli.search.read.Block;
import dev.kleene.cli.search.read.Input;
import dev.kleene.cli.search.scan.SearchSettings.Names;
import dev.kleene.cli.search.walk.Target.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** The search of one input, from opening it to its last word of output. */
final class FileSearch {
  /** The least that a further thread must have to do to repay starting it. */
  private static final int BYTES_PER_THREAD = 4 << 20;

  private final SearchRun search;
  private final SearchSettings settings;
  private final Tools tools;
  private final Source source;
  private final Turn turn;
  private final OrderedOutput out;
  private final SearchStats stats;
  private final ResultPrinter printer;
  private final Reporter reporter;
  private volatile boolean checksEncoding;
  private boolean reachedEnd;

  /** What to read if the source has no path: standard input, or a member of an archive. */
  private InputStream stream;

  /** How many compressions and archives lie round a member; 0 for any other source. */
  private int layers;

  /** An archive has no results of its own, only those of its members. */
  private boolean isArchive;

  /** What a thread keeps from one file to the next. */
  record Tools(Selector selector, Selection selection, @Nullable MultilineSelector multiline) {
    static Tools of(SearchSettings settings) {
      Selector selector = new Selector(settings);
      MultilinePattern pattern = settings.query().multiline();
      MultilineSelector multiline =
          pattern == null ? null : new MultilineSelector(settings, selector, pattern);
      return new Tools(selector, new Selection(), multiline);
    }
  }

  FileSearch(
      SearchRun search,
      Tools tools,
      Source source,
      Turn turn,
      OrderedOutput out,
      SearchStats stats) {
    this.search = search;
    this.settings = search.settings;
    this.tools = tools;
    this.source = source;
    this.turn = turn;
    this.out = out;
    this.stats = stats;
    stream = search.environment.in();
    LineMatches matches =
        tools.multiline() == null ? settings.newMatches() : tools.multiline().matches();
    printer = newPrinter(out, matches);
    reporter = new Reporter(settings, printer, matches, stats);
  }

  ResultPrinter newPrinter(OrderedOutput to, LineMatches matches) {
    Style style = settings.style();
    Names names = settings.names();
    boolean showsName = names == Names.ALWAYS || (names == Names.IN_TREES && source.inTree());
    return style.report() == Report.JSON
        ? new JsonPrinter(to, style, matches, source.name())
        : new TextPrinter(to, style, matches, source.name(), showsName, source.size());
  }

  /** Returns false if there was an error. */
  boolean run() {
    long start = System.nanoTime();
    if (isOutput()) {
      return complain("input file is also the output");
    }
    if (layers == 0 && (source.size() < 0 || source.path() == null)) {
      // Reading a stream uses it up and may take for ever, so all before it must be out first.
      out.release();
      out.pause(true);
    }
    boolean succeeded;
    try {
      BasicFileAttributes attributes = source.attributes();
      if (attributes != null && attributes.isDirectory()) {
        succeeded = complain("Is a directory");
      } else {
        succeeded = settings.query().inEveryFile().isEmpty() ? scan(source) : scanIfHoldsAll();
      }
    } catch (IOException e) {
      return complain(CommandException.reason(e));
    }
    if (isArchive) {
      return succeeded;
    }
    stats.files = 1;
    stats.filesWithMatch = Math.min(1, stats.selectedLines);
    stats.nanos = System.nanoTime() - start;
    printer.end(stats);
    return succeeded;
  }

  /** Printing a file's lines into itself would never end. */
  private boolean isOutput() {
    BasicFileAttributes attributes = source.attributes();
    return search.outputFile != null
        && attributes != null
        && settings.showsLines()
        && settings.maxCount() > 1
        && search.outputFile.equals(attributes.fileKey());
  }

  private Input open(Source from) throws IOException {
    Input input =
        from.path() == null
            ? Input.of(stream, from.size(), settings.read())
            : Input.of(from.path(), from.size(), settings.read());
    return input.within(layers);
  }

  /** Reads the input twice; a stream is saved in a temporary file for that. */
  private boolean scanIfHoldsAll() throws IOException {
    if (source.path() != null && source.size() >= 0) {
      return scanIfHoldsAll(source);
    }
    try (TemporaryFile temporary = TemporaryFile.create()) {
      Path copy = temporary.path();
      try (OutputStream saved = Files.newOutputStream(copy);
          InputStream in = source.path() == null ? null : Files.newInputStream(source.path())) {
        (in == null ? stream : in).transferTo(saved);
      }
      return scanIfHoldsAll(new Source(source.name(), copy, attributes(copy), false));
    }
  }

  private static BasicFileAttributes attributes(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class);
  }

  private boolean scanIfHoldsAll(Source file) throws IOException {
    try (Input input = open(file)) {
      input.next(tools.selection().block);
      if (input.archive() == null && !tools.selector().holdsAll(input, tools.selection().block)) {
        input.checkEnd();
        return true;
      }
    } catch (RegexLimitException e) {
      return giveUp(e);
    }
    return scan(file);
  }

  /** Throws only if the input cannot be opened: one that fails later still has its count shown. */
  private boolean scan(Source from) throws IOException {
    try (Input input = open(from)) {
      search.advance(1, 0);
      try {
        input.next(tools.selection().block);
        Archive archive = input.archive();
        if (archive != null) {
          return scanMembers(input, archive);
        }
        scanBlocks(input, from.size());
        if (reporter.hasWithheld() && !settings.skipsBinary()) {
          out.warn(source.name() + ": binary file matches");
        }
        if (from.path() == null && layers == 0) {
          leaveForNextReader(input);
        }
        if (reachedEnd) {
          input.checkEnd();
        }
        return true;
      } catch (IOException e) {
        return complain(CommandException.reason(e));
      } catch (UncheckedIOException e) {
        return complain(Runner.describe(e));
      } catch (RegexLimitException | OutOfMemoryError e) {
        return giveUp(e);
      } finally {
        tools.selection().block.clear();
      }
    }
  }

  private boolean scanMembers(Input input, Archive archive) throws IOException {
    isArchive = true;
    boolean succeeded = true;
    for (String member = archive.next(); member != null; member = archive.next()) {
      Source named = new Source(source.name() + "!" + member, null, null, true);
      SearchStats ofMember = new SearchStats();
      FileSearch inner = new FileSearch(search, tools, named, turn, out, ofMember);
      inner.stream = archive.contents();
      inner.layers = input.layers();
      succeeded &= inner.run();
      stats.add(ofMember);
      if (settings.endsAtFirstMatch() && stats.filesWithMatch > 0) {
        return succeeded;
      }
      checkInterruption();
    }
    input.checkEnd();
    return succeeded;
  }

  /** Goes on from the first block, which has been read. */
  private void scanBlocks(Input input, long size) throws IOException {
    Selection selection = tools.selection();
    if (input.suspectedEncoding() != null) {
      advise("looks like UTF-16 with no byte-order mark", input.suspectedEncoding());
    }
    checksEncoding = settings.query().needsUtf8() && !input.hasKnownEncoding();
    if (tools.multiline() != null) {
      scanAcrossLines(input, tools.multiline());
      return;
    }
    int threads = threads(size);
    while (true) {
      tools.selector().select(selection, checksEncoding);
      if (!accept(selection)) {
        return;
      }
      checkInterruption();
      if (threads > 1 && input.isPastHead() && turn.hasCome()) {
        selection.block.clear();
        BlockWorker.run(
            input.blocks(selection.block), this, search, threads, reporter.linesBeforeBlock());
        return;
      }
      input.next(selection.block);
    }
  }

  private void scanAcrossLines(Input input, MultilineSelector multiline) throws IOException {
    Block block = tools.selection().block;
    try {
      while (accept(multiline.select(block, checksEncoding))
          && (!multiline.isDone() || reporter.owesContext())) {
        checkInterruption();
        input.next(block);
      }
      stats.matches = settings.query().inverted() ? 0 : multiline.matchCount();
      if (settings.query().selectsSpans() && settings.style().report() == Report.COUNT) {
        stats.selectedLines = stats.selectedLines == 0 ? 0 : stats.matches;
      }
    } finally {
      multiline.reset();
    }
  }

  private static void checkInterruption() {
    if (Thread.currentThread().isInterrupted()) {
      throw Pipeline.interruption();
    }
  }

  private int threads(long size) {
    if (size >= 0) {
      return (int) Math.min(search.cores, size / BYTES_PER_THREAD);
    }
    // Threads read ahead, and must not take from a stream what another program is to have.
    return settings.linesNeeded() == Long.MAX_VALUE && layers == 0 ? search.cores : 1;
  }

  boolean checksEncoding() {
    return checksEncoding;
  }

  /** Whether a {@link BlockFormatter} can help: lines that are merely copied need none. */
  boolean formatsBlocks() {
    return reporter.printsBlocksApart() && !printer.copy(new byte[0], 0, 0);
  }

  /** Prints a block from the text made for it, unless an earlier one has proved to be binary. */
  void printFormatted(Selection selection, BlockFormatter formatted) {
    if (stats.binaryOffset < 0) {
      formatted.copyTo(out);
      stats.selectedLines += selection.count;
      selection.runs = 0;
    }
  }

  /** Takes the next block's selection, and returns whether another is wanted. */
  boolean accept(Selection selection) {
    boolean wantsMore = reporter.accept(selection);
    if (checksEncoding && (selection.isMisencoded || stats.binaryOffset >= 0)) {
      checksEncoding = false;
      if (stats.binaryOffset < 0) {
        advise("is not UTF-8, so matches may be missed", "windows-1252");
      }
    }
    reachedEnd = selection.block.isLast;
    search.advance(0, selection.block.size());
    out.pause(source.size() < 0 && layers == 0);
    return wantsMore && !reachedEnd;
  }

  private void leaveForNextReader(Input input) throws IOException {
    Report report = settings.style().report();
    if (settings.endsAtFirstMatch()
        || stats.matches == settings.maxMatches()
        || report == Report.NAME_IF_MATCH
        || report == Report.NAME_IF_NO_MATCH) {
      return;
    }
    if (reporter.offsetAtMaxCount() >= 0) {
      input.seek(reporter.offsetAtMaxCount());
    } else if (!reachedEnd || input.isSeekable()) {
      input.skipToEnd(tools.selection().block);
    }
  }

  private void advise(String finding, String encoding) {
    if (settings.reportsProblems()) {
      out.warn(source.name() + ": " + finding + "; try --encoding " + encoding);
    }
  }

  private boolean complain(String reason) {
    if (settings.reportsProblems()) {
      out.warn(source.name() + ": " + reason);
    }
    return false;
  }

  /** Reports a limit of ours, which {@code -s} does not hide. */
  private boolean giveUp(Throwable limit) {
    out.warn(source.name() + ": " + Runner.describe(limit));
    return false;
  }
}
