package dev.kleene.cli.search;

import static dev.kleene.cli.search.SearchFlags.AFTER;
import static dev.kleene.cli.search.SearchFlags.BEFORE;
import static dev.kleene.cli.search.SearchFlags.BINARY_FILES;
import static dev.kleene.cli.search.SearchFlags.COLOR;
import static dev.kleene.cli.search.SearchFlags.COLUMN;
import static dev.kleene.cli.search.SearchFlags.CONTEXT;
import static dev.kleene.cli.search.SearchFlags.CONTEXT_DIGITS;
import static dev.kleene.cli.search.SearchFlags.COUNT;
import static dev.kleene.cli.search.SearchFlags.DECOMPRESS;
import static dev.kleene.cli.search.SearchFlags.DEVICES;
import static dev.kleene.cli.search.SearchFlags.DIRECTORIES;
import static dev.kleene.cli.search.SearchFlags.ENCODING;
import static dev.kleene.cli.search.SearchFlags.EXCLUDE;
import static dev.kleene.cli.search.SearchFlags.EXCLUDE_DIR;
import static dev.kleene.cli.search.SearchFlags.EXCLUDE_FROM;
import static dev.kleene.cli.search.SearchFlags.FILES_WITH;
import static dev.kleene.cli.search.SearchFlags.FILES_WITHOUT;
import static dev.kleene.cli.search.SearchFlags.GITIGNORE;
import static dev.kleene.cli.search.SearchFlags.INCLUDE;
import static dev.kleene.cli.search.SearchFlags.JSON;
import static dev.kleene.cli.search.SearchFlags.LABEL;
import static dev.kleene.cli.search.SearchFlags.MAX_COLUMNS;
import static dev.kleene.cli.search.SearchFlags.MAX_COUNT;
import static dev.kleene.cli.search.SearchFlags.NO_MESSAGES;
import static dev.kleene.cli.search.SearchFlags.NO_NAME;
import static dev.kleene.cli.search.SearchFlags.NO_SEPARATOR;
import static dev.kleene.cli.search.SearchFlags.NUMBER;
import static dev.kleene.cli.search.SearchFlags.OFFSET;
import static dev.kleene.cli.search.SearchFlags.ONLY_MATCHING;
import static dev.kleene.cli.search.SearchFlags.QUIET;
import static dev.kleene.cli.search.SearchFlags.RAW;
import static dev.kleene.cli.search.SearchFlags.RECURSE;
import static dev.kleene.cli.search.SearchFlags.RECURSE_LINKS;
import static dev.kleene.cli.search.SearchFlags.REPLACE;
import static dev.kleene.cli.search.SearchFlags.SEPARATOR;
import static dev.kleene.cli.search.SearchFlags.SKIP_BINARY;
import static dev.kleene.cli.search.SearchFlags.STATS;
import static dev.kleene.cli.search.SearchFlags.TAB;
import static dev.kleene.cli.search.SearchFlags.TEXT;
import static dev.kleene.cli.search.SearchFlags.WITH_NAME;
import static dev.kleene.cli.search.SearchFlags.ZERO_AFTER_NAME;
import static dev.kleene.cli.search.SearchFlags.ZERO_LINES;

import dev.kleene.Replacement;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Arguments.Option;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.search.print.Colors;
import dev.kleene.cli.search.print.Style;
import dev.kleene.cli.search.print.Style.Prefix;
import dev.kleene.cli.search.print.Style.Report;
import dev.kleene.cli.search.read.ReadOptions;
import dev.kleene.cli.search.scan.Query;
import dev.kleene.cli.search.scan.SearchSettings;
import dev.kleene.cli.search.scan.SearchSettings.Names;
import dev.kleene.cli.search.walk.NameFilter;
import dev.kleene.cli.search.walk.WalkOptions;
import dev.kleene.cli.search.walk.WalkOptions.Devices;
import dev.kleene.cli.search.walk.WalkOptions.Directories;
import dev.kleene.cli.search.walk.Walker;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Settles what the flags mean together, with grep's rules of precedence. */
final class FlagResolver {
  private final Arguments arguments;
  private final Environment environment;
  private final boolean colorsByDefault;

  FlagResolver(Arguments arguments, Environment environment, boolean colorsByDefault) {
    this.arguments = arguments;
    this.environment = environment;
    this.colorsByDefault = colorsByDefault;
  }

  /**
   * @param outputIsDiscarded whether nobody will see the output, so only the status matters
   */
  SearchSettings settings(Patterns patterns, boolean outputIsDiscarded) {
    Query query = patterns.compile();
    Flag binary = arguments.last(BINARY_FILES, TEXT, SKIP_BINARY);
    String kind = arguments.choice(BINARY_FILES, "binary");
    boolean asText = TEXT.equals(binary) || (BINARY_FILES.equals(binary) && kind.equals("text"));
    boolean skips =
        SKIP_BINARY.equals(binary) || (BINARY_FILES.equals(binary) && kind.equals("without-match"));
    boolean raw = arguments.has(RAW);
    byte terminator = arguments.has(ZERO_LINES) ? 0 : (byte) '\n';
    Report report = report();
    boolean countsMatches = report == Report.JSON || arguments.has(STATS);
    Flag naming = arguments.last(WITH_NAME, NO_NAME);
    boolean limitsMatches = query.selectsSpans() && maxCount() > 0;
    return new SearchSettings(
        query,
        new ReadOptions(
            terminator,
            !asText && terminator != 0,
            !raw && !patterns.seeMarks(),
            encoding(arguments),
            arguments.has(DECOMPRESS)),
        style(query, outputIsDiscarded && !countsMatches ? Report.NOTHING : report, terminator),
        NO_NAME.equals(naming)
            ? Names.NEVER
            : naming != null || patterns.files().size() > 1 ? Names.ALWAYS : Names.IN_TREES,
        limitsMatches ? Long.MAX_VALUE : maxCount(),
        limitsMatches ? maxCount() : Long.MAX_VALUE,
        context(BEFORE),
        context(AFTER),
        skips,
        raw && !asText && report == Report.LINES && query.bytes() == null && localeIsUtf8(),
        arguments.has(QUIET),
        !arguments.has(NO_MESSAGES),
        countsMatches);
  }

  private Report report() {
    Flag rival = arguments.last(COUNT, FILES_WITH, FILES_WITHOUT);
    if (arguments.has(JSON) && rival != null) {
      throw new CommandException("--json and " + rival.spelling() + " conflict");
    }
    if (arguments.has(QUIET)) {
      return Report.NOTHING;
    }
    Flag listing = arguments.last(FILES_WITH, FILES_WITHOUT);
    if (listing != null) {
      return listing.equals(FILES_WITH) ? Report.NAME_IF_MATCH : Report.NAME_IF_NO_MATCH;
    }
    return arguments.has(COUNT) ? Report.COUNT : arguments.has(JSON) ? Report.JSON : Report.LINES;
  }

  private Style style(Query query, Report report, byte terminator) {
    boolean separates =
        arguments.last(BEFORE, AFTER, CONTEXT, CONTEXT_DIGITS) != null
            && !NO_SEPARATOR.equals(arguments.last(SEPARATOR, NO_SEPARATOR));
    Prefix prefix =
        new Prefix(
            arguments.last(NUMBER, COLUMN) != null,
            arguments.has(COLUMN),
            arguments.has(OFFSET),
            arguments.has(TAB),
            arguments.has(ZERO_AFTER_NAME));
    return new Style(
        report,
        prefix,
        terminator,
        arguments.last(RAW, ZERO_LINES) == null,
        query.inverted(),
        arguments.has(ONLY_MATCHING),
        query.multiline() != null,
        query.selectsSpans() && (report == Report.JSON || arguments.has(REPLACE)),
        separates ? arguments.value(SEPARATOR, "--") : null,
        replacement(query),
        (int) Math.min(arguments.number(MAX_COLUMNS, 0), Integer.MAX_VALUE),
        usesColor()
            ? Colors.parse(
                environment.variable("GREP_COLORS"),
                environment.variable("GREP_COLOR"),
                query.inverted())
            : Colors.NONE);
  }

  /** A negative count is no limit. */
  private long maxCount() {
    String value = arguments.value(MAX_COUNT, "");
    if (value.startsWith("-")) {
      long magnitude = Arguments.parseNumber(MAX_COUNT, value.substring(1));
      return magnitude == 0 ? 0 : Long.MAX_VALUE;
    }
    return arguments.has(MAX_COUNT) ? Arguments.parseNumber(MAX_COUNT, value) : Long.MAX_VALUE;
  }

  private long context(Flag side) {
    Flag both = arguments.last(CONTEXT, CONTEXT_DIGITS);
    return arguments.number(side, both == null ? 0 : arguments.number(both, 0));
  }

  private boolean usesColor() {
    if (!arguments.has(COLOR)) {
      return colorsByDefault && environment.wantsColor();
    }
    String when = arguments.value(COLOR, "auto");
    return switch (when.toLowerCase(Locale.ROOT)) {
      case "always", "yes", "force" -> true;
      case "never", "no", "none" -> false;
      case "auto", "tty", "if-tty" -> environment.wantsColor();
      default -> throw Arguments.invalid(COLOR, when, "one of auto, always, never");
    };
  }

  private @Nullable Replacement replacement(Query query) {
    String template = arguments.value(REPLACE);
    try {
      return template == null
          ? null
          : query
              .shown()
              .replacement(
                  ReplaceOption.toTemplate(template, query.shown().groupCount(), environment));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new CommandException("--replace '" + template + "': " + e.getMessage());
    }
  }

  static @Nullable Charset encoding(Arguments arguments) {
    String name = arguments.value(ENCODING);
    try {
      return name == null
          ? null
          : Charset.forName(name.equalsIgnoreCase("latin-1") ? "latin1" : name);
    } catch (IllegalArgumentException e) {
      throw Arguments.invalid(
          ENCODING, String.valueOf(name), "a name such as windows-1252, UTF-16LE or Shift_JIS");
    }
  }

  /** In any other locale, grep takes every byte for a character. */
  private boolean localeIsUtf8() {
    String name = locale(environment);
    // The usual spelling first, since a fresh JVM is slow to set up a Locale.
    return name.endsWith("UTF-8")
        || name.toLowerCase(Locale.ROOT).replace("-", "").contains("utf8");
  }

  static boolean localeIsC(Environment environment) {
    return locale(environment).equals("C") || locale(environment).equals("POSIX");
  }

  private static String locale(Environment environment) {
    for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      if (!environment.variable(variable).isEmpty()) {
        return environment.variable(variable);
      }
    }
    return "C";
  }

  WalkOptions walkOptions() {
    NameFilter files = new NameFilter();
    NameFilter directories = new NameFilter();
    for (Option option : arguments.options()) {
      Flag flag = option.flag();
      String value = String.valueOf(option.value());
      if (flag.equals(INCLUDE) || flag.equals(EXCLUDE)) {
        files.add(value, flag.equals(INCLUDE));
      } else if (flag.equals(EXCLUDE_DIR)) {
        directories.add(value.equals("/") ? value : Walker.withoutFinalSlashes(value), false);
      } else if (flag.equals(EXCLUDE_FROM)) {
        for (String glob : ListFile.read(value, arguments.has(RAW), null, environment).entries()) {
          if (!glob.isBlank()) {
            files.add(glob.stripTrailing(), false);
          }
        }
      }
    }
    String action = arguments.choice(DIRECTORIES, "read");
    Flag last = arguments.last(DIRECTORIES, RECURSE, RECURSE_LINKS);
    boolean recurses = last != null && (!last.equals(DIRECTORIES) || action.equals("recurse"));
    boolean followsLinks = arguments.has(RECURSE_LINKS);
    String devices = arguments.choice(DEVICES, followsLinks ? "read" : "");
    return new WalkOptions(
        recurses
            ? Directories.RECURSE
            : action.equals("skip") ? Directories.SKIP : Directories.READ,
        devices.isEmpty()
            ? Devices.READ_OPERANDS
            : devices.equals("read") ? Devices.READ : Devices.SKIP,
        followsLinks,
        files,
        directories,
        arguments.has(GITIGNORE),
        arguments.value(LABEL, "(standard input)"));
  }
}
