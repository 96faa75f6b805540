package dev.kleene.cli.search;

import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.FlagGroup;
import java.util.List;

/** The flags of a search. Those that grep lacks yield to its abbreviations. */
final class SearchFlags {
  private static final FlagGroup PATTERNS = new FlagGroup("Patterns");
  static final Flag PATTERN =
      PATTERNS.add("-e --regexp=PATTERN", "Look for this too; it may start with a dash");
  static final Flag PATTERN_FILE = PATTERNS.add("-f --file=FILE", "Look for each line of FILE");
  static final Flag IGNORE_CASE =
      PATTERNS.add("-i -y --ignore-case", "Let upper and lower case match each other");
  static final Flag MATCH_CASE = PATTERNS.add("--no-ignore-case", "Undo -i or --smart-case");
  static final Flag SMART_CASE =
      extra(PATTERNS, "--smart-case", "Like -i, unless a pattern has a capital letter");
  static final Flag WORDS =
      PATTERNS.add("-w --word-regexp", "A match must not touch a letter, digit or _");
  static final Flag LINES = PATTERNS.add("-x --line-regexp", "A match must be the whole line");
  static final Flag MULTILINE =
      extra(PATTERNS, "--multiline", "A match may span lines, with \\n for a newline");
  static final Flag AND = extra(PATTERNS, "--and=PATTERN", "The line must match this as well");
  static final Flag NOT = extra(PATTERNS, "--not=PATTERN", "The line must not match this");
  static final Flag ALL_MATCH =
      extra(PATTERNS, "--all-match", "The file must hold every pattern somewhere");
  static final Flag INVERT = PATTERNS.add("-v --invert-match", "Select the other lines instead");
  static final Flag MAX_COUNT =
      PATTERNS.add("-m --max-count=NUM", "Leave a file once NUM lines are selected");

  private static final FlagGroup RESULTS = new FlagGroup("What to print");
  static final Flag ONLY_MATCHING =
      RESULTS.add("-o --only-matching", "Each match on a line of its own");
  static final Flag COUNT = RESULTS.add("-c --count", "How many lines each file has selected");
  static final Flag FILES_WITH =
      RESULTS.add("-l --files-with-matches", "The names of files with a selected line");
  static final Flag FILES_WITHOUT =
      RESULTS.add("-L --files-without-match", "The names of files with none");
  static final Flag QUIET =
      RESULTS.add("-q --quiet --silent", "Nothing; stop at the first selected line");
  static final Flag JSON = RESULTS.add("--json", "JSON messages, in ripgrep's format");
  static final Flag REPLACE =
      extra(
          RESULTS,
          "--replace=TEXT",
          "TEXT for each match, with $0, $1 or ${name} for its groups; no file is changed");
  static final Flag MAX_COLUMNS =
      extra(RESULTS, "--max-columns=NUM", "Only NUM characters of a line, around its match");
  static final Flag STATS = extra(RESULTS, "--stats", "Totals at the end, on standard error");
  static final Flag NO_MESSAGES =
      RESULTS.add("-s --no-messages", "No word of files that cannot be read");

  private static final FlagGroup LAYOUT = new FlagGroup("Layout");
  static final Flag WITH_NAME =
      LAYOUT.add("-H --with-filename", "Name the file, even if it is the only one");
  static final Flag NO_NAME = LAYOUT.add("-h --no-filename", "Do not name the file");
  static final Flag LABEL = LAYOUT.add("--label=NAME", "Call standard input NAME");
  static final Flag NUMBER = LAYOUT.add("-n --line-number", "Number the lines");
  static final Flag COLUMN = extra(LAYOUT, "--column", "Like -n, with the match's column in bytes");
  static final Flag OFFSET = LAYOUT.add("-b --byte-offset", "Give each line's offset in bytes");
  static final Flag TAB = LAYOUT.add("-T --initial-tab", "Start the lines' text at a tab stop");
  static final Flag ZERO_AFTER_NAME = LAYOUT.add("-Z --null", "End file names with a zero byte");
  static final Flag COLOR =
      LAYOUT.add(
          "--color --colour[=WHEN]", "Colour as GREP_COLORS says", "auto", "always", "never");
  static final Flag LINE_BUFFERED =
      LAYOUT.add("--line-buffered", "Write results as soon as they are found");

  private static final FlagGroup AROUND = new FlagGroup("Context");
  static final Flag BEFORE =
      AROUND.add("-B --before-context=NUM", "Show NUM lines before each selected line");
  static final Flag AFTER = AROUND.add("-A --after-context=NUM", "Show NUM lines after it");
  static final Flag CONTEXT = AROUND.add("-C --context=NUM", "Show NUM lines on both sides");
  static final Flag CONTEXT_DIGITS = AROUND.add("-NUM", "Short for -C NUM");
  static final Flag SEPARATOR =
      AROUND.add("--group-separator=TEXT", "Put TEXT between groups, in place of --");
  static final Flag NO_SEPARATOR = AROUND.add("--no-group-separator", "Put nothing between them");

  private static final FlagGroup FILES = new FlagGroup("Which files");
  static final Flag RECURSE =
      FILES.add("-r --recursive", "Go into directories, passing over links there");
  static final Flag RECURSE_LINKS =
      FILES.add("-R --dereference-recursive", "Go into directories, and follow links");
  static final Flag INCLUDE = FILES.add("--include=GLOB", "Take files with such a name");
  static final Flag EXCLUDE = FILES.add("--exclude=GLOB", "Leave out files with such a name");
  static final Flag EXCLUDE_FROM =
      FILES.add("--exclude-from=FILE", "Like --exclude, for each line of FILE");
  static final Flag EXCLUDE_DIR =
      FILES.add("--exclude-dir=GLOB", "Leave out directories with such a name");
  static final Flag GITIGNORE = extra(FILES, "--gitignore", "Leave out what git ignores, and .git");
  static final Flag DIRECTORIES =
      FILES.add("-d --directories=ACTION", "For directories", "read", "recurse", "skip");
  static final Flag DEVICES =
      FILES.add("-D --devices=ACTION", "For devices, FIFOs and sockets", "read", "skip");

  private static final FlagGroup READING = new FlagGroup("How to read them");
  static final Flag BINARY_FILES =
      READING.add(
          "--binary-files=KIND",
          "Take a file with a zero byte as",
          "binary",
          "text",
          "without-match");
  static final Flag TEXT = READING.add("-a --text", "Print the lines of binary files too");
  static final Flag SKIP_BINARY = READING.add("-I", "Find nothing in binary files");
  static final Flag ZERO_LINES =
      READING.add("-z --null-data", "End lines at zero bytes, in and out");
  static final Flag ENCODING =
      extra(READING, "--encoding=NAME", "Read files with no byte-order mark as NAME");
  static final Flag DECOMPRESS =
      extra(READING, "--decompress", "Look inside gzip, bzip2, xz, zstd, zip, jar and tar files");
  static final Flag BYTES = extra(READING, "--bytes", "Take each byte for a character");
  static final Flag RAW =
      READING.add(
          "-U --binary",
          "Make no allowance for byte-order marks, CRLF or bytes that are not UTF-8");

  static final List<FlagGroup> GROUPS =
      List.of(Dialects.FLAGS, PATTERNS, RESULTS, LAYOUT, AROUND, FILES, READING);

  private SearchFlags() {}

  private static Flag extra(FlagGroup group, String spellings, String summary) {
    return group.add(Flag.of(spellings, summary).yielding());
  }
}
