package dev.kleene.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A fenced block of the manual.
 *
 * @param firstLine the number on its page of the first of its lines
 */
record Example(String page, int firstLine, List<String> lines) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** The blocks in one language of the README and of the pages in docs. */
  static List<Example> all(String language) throws IOException {
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(top, docs).sorted().toList()) {
        if (page.toString().endsWith(".md")) {
          String name = ROOT.relativize(page).toString();
          examples.addAll(in(name, Files.readAllLines(page), language));
        }
      }
    }
    return examples;
  }

  private static List<Example> in(String page, List<String> lines, String language) {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).strip().equals("```" + language)) {
        int indent = lines.get(i).indexOf('`');
        int firstLine = i + 2;
        List<String> block = new ArrayList<>();
        while (!lines.get(++i).strip().equals("```")) {
          block.add(lines.get(i).substring(Math.min(indent, lines.get(i).length())));
        }
        examples.add(new Example(page, firstLine, block));
      }
    }
    return examples;
  }

  /** Fills a folder so that it looks like the project's root, yet examples may write in it. */
  static void mirrorRoot(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(ROOT)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (Files.isRegularFile(entry) || name.equals("docs") || name.equals("testdata")) {
          try (Stream<Path> files = Files.walk(entry)) {
            for (Path file : files.toList()) {
              Files.copy(file, folder.resolve(ROOT.relativize(file)));
            }
          }
        }
      }
    }
  }

  String location(int index) {
    return page + ":" + (firstLine + index);
  }
}
