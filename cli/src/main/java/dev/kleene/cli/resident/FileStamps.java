package dev.kleene.cli.resident;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** Notices when any of some files is changed, replaced or deleted. */
final class FileStamps {
  private final List<Path> files;
  private final List<Object> stamps;

  FileStamps(List<Path> files) throws IOException {
    this.files = files;
    stamps = read();
  }

  boolean areCurrent() {
    try {
      return stamps.equals(read());
    } catch (IOException e) {
      return false;
    }
  }

  private List<Object> read() throws IOException {
    List<Object> found = new ArrayList<>();
    for (Path file : files) {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      found.add(attributes.fileKey());
      found.add(attributes.lastModifiedTime());
      found.add(attributes.size());
    }
    return found;
  }
}
