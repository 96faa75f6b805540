package dev.kleene.cli.file;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.apache.commons.io.FilenameUtils;

/** Expands file names that no shell has seen: those after an {@code @}, and those in the REPL. */
public final class Wildcards {
  private Wildcards() {}

  /** The names that a pattern with {@code *} or {@code ?} matches, sorted; itself if none. */
  public static List<String> expand(String pattern, Environment environment) {
    if (!isWild(pattern) || Files.exists(environment.path(pattern))) {
      return List.of(pattern);
    }
    List<String> names = List.of("");
    String separator = "";
    for (String part : pattern.split("/", -1)) {
      List<String> longer = new ArrayList<>();
      for (String name : names) {
        String folder = name + separator;
        longer.addAll(isWild(part) ? list(folder, part, environment) : List.of(folder + part));
      }
      names = longer;
      separator = "/";
    }
    names = names.stream().filter(name -> Files.exists(environment.path(name))).toList();
    return names.isEmpty() ? List.of(pattern) : names;
  }

  /**
   * The entries that match a glob, each after {@code folder}, which is empty or ends in a slash.
   * Hidden ones are left out, and a folder that cannot be read has none.
   */
  public static List<String> list(String folder, String glob, Environment environment) {
    List<String> names = new ArrayList<>();
    Path directory = environment.path(folder.isEmpty() ? "." : folder);
    PathMatcher choices = choices(glob, directory);
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        String name = SystemText.fileName(entry);
        if (!name.startsWith(".")
            && (FilenameUtils.wildcardMatch(name, glob) || choices.matches(entry.getFileName()))) {
          names.add(folder + name);
        }
      }
    } catch (IOException e) {
      return List.of();
    }
    names.sort(null);
    return names;
  }

  /** Brackets and braces are choices, as in a shell; they also match themselves, as in hw[1]. */
  private static PathMatcher choices(String glob, Path directory) {
    try {
      return glob.chars().anyMatch(c -> "[{\\".indexOf(c) >= 0)
          ? directory.getFileSystem().getPathMatcher("glob:" + glob)
          : path -> false;
    } catch (PatternSyntaxException e) {
      return path -> false;
    }
  }

  private static boolean isWild(String name) {
    return name.contains("*") || name.contains("?");
  }
}
