package dev.kleene.cli.file;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element, with where it stands. {@code text} leaves out the text of its children. */
public record XmlElement(
    String file,
    int line,
    String name,
    Map<String, String> attributes,
    String text,
    List<XmlElement> children) {

  /** Reads the root element. Nothing outside the file is ever opened. */
  public static XmlElement parse(TextFile file) {
    return XmlReader.read(file);
  }

  public List<XmlElement> children(String tag) {
    return children.stream().filter(child -> child.name.equals(tag)).toList();
  }

  /** The only child of this name, if there is one. */
  public @Nullable XmlElement child(String tag) {
    List<XmlElement> found = children(tag);
    if (found.size() > 1) {
      throw found.get(1).fault("<" + name + "> has a second <" + tag + ">");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  public XmlElement required(String tag) {
    XmlElement child = child(tag);
    if (child == null) {
      throw fault("<" + name + "> has no <" + tag + ">");
    }
    return child;
  }

  public FileFault fault(String reason) {
    return new FileFault(file, line, reason);
  }
}
