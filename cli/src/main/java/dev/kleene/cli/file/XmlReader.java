package dev.kleene.cli.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Builds {@link XmlElement}s from the JDK's parser. It ignores a DTD and refuses entities. */
final class XmlReader extends DefaultHandler2 {
  private static final int MAX_DEPTH = 64;

  private record Open(
      int line, Map<String, String> attributes, StringBuilder text, List<XmlElement> children) {
    Open(int line, Map<String, String> attributes) {
      this(line, attributes, new StringBuilder(), new ArrayList<>());
    }
  }

  private final String file;
  private final int skippedLines;
  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open(0, Map.of())));
  private Locator locator = new LocatorImpl();

  private XmlReader(String file, int skippedLines) {
    this.file = file;
    this.skippedLines = skippedLines;
  }

  static XmlElement read(TextFile file) {
    // XML allows nothing before its declaration, but pasted files often start with a blank line.
    String text = file.text().stripLeading();
    String skipped = file.text().substring(0, file.text().length() - text.length());
    XmlReader reader =
        new XmlReader(file.name(), (int) skipped.chars().filter(c -> c == '\n').count());
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", reader);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(text)), reader);
    } catch (SAXParseException e) {
      throw new FileFault(
          file.name(), e.getLineNumber() + reader.skippedLines, "faulty XML: " + e.getMessage());
    } catch (SAXException | IOException e) {
      throw reader.fault("faulty XML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    return reader.open.element().children.get(0);
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes) {
    if (open.size() > MAX_DEPTH) {
      throw fault("elements are nested more than " + MAX_DEPTH + " deep");
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(attributes.getQName(i), attributes.getValue(i));
    }
    open.push(new Open(line(), Map.copyOf(values)));
  }

  @Override
  public void characters(char[] text, int start, int length) {
    open.element().text.append(text, start, length);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    Open done = open.pop();
    List<XmlElement> children = List.copyOf(done.children);
    open.element()
        .children
        .add(
            new XmlElement(file, done.line, name, done.attributes, done.text.toString(), children));
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    skippedEntity(name);
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
    skippedEntity(name);
  }

  @Override
  public void skippedEntity(String name) {
    throw fault("the XML entity '" + name + "' is refused: entities are never expanded");
  }

  private int line() {
    return locator.getLineNumber() + skippedLines;
  }

  private FileFault fault(String reason) {
    return new FileFault(file, line(), reason);
  }
}
