package mortise.woven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Reads XML as bnd writes it: in UTF-8, with nothing but elements, attributes, namespaces, text and
 * the five predefined entities.
 */
final class PlainXml {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  private static final Map<String, String> ENTITIES =
      Map.of("&lt;", "<", "&gt;", ">", "&amp;", "&", "&quot;", "\"", "&apos;", "'");
  private static final int MAX_DEPTH = 16;

  private final String xml;
  private int at;

  /** An element, whose content is a list of elements and strings. */
  private record Element(
      String namespace,
      String localName,
      String name,
      Attributes attributes,
      List<Object> content) {}

  /** Ends the reading of a document that is not plain, or not well formed. */
  private static final class NotPlain extends Exception {
    private static final long serialVersionUID = 1;
  }

  private PlainXml(String xml) {
    this.xml = xml;
    at = xml.startsWith(DECLARATION) ? DECLARATION.length() : 0;
  }

  /**
   * Tells the handler of the elements and their text. Returns false, and tells it nothing, if the
   * XML is not plain.
   */
  static boolean parse(byte[] content, ContentHandler handler) throws SAXException {
    Element root;
    try {
      root = new PlainXml(decode(content)).document();
    } catch (NotPlain e) {
      return false;
    }
    handler.startDocument();
    report(root, handler);
    handler.endDocument();
    return true;
  }

  private static String decode(byte[] content) throws NotPlain {
    String xml = new String(content, UTF_8).replace("\r\n", "\n");
    for (int at = 0; at < xml.length(); at++) {
      char character = xml.charAt(at);
      // Bytes that are not UTF-8 have become U+FFFD.
      if (character < ' ' ? character != '\n' : character >= 0xFFFD) {
        throw new NotPlain();
      }
    }
    return xml;
  }

  private static void report(Element element, ContentHandler handler) throws SAXException {
    handler.startElement(element.namespace, element.localName, element.name, element.attributes);
    for (Object part : element.content) {
      if (part instanceof Element child) {
        report(child, handler);
      } else if (part instanceof String text) {
        handler.characters(text.toCharArray(), 0, text.length());
      }
    }
    handler.endElement(element.namespace, element.localName, element.name);
  }

  private Element document() throws NotPlain {
    skipSpace();
    Element root = element(Map.of("", ""), 0);
    skipSpace();
    require(at == xml.length());
    return root;
  }

  private Element element(Map<String, String> outerNamespaces, int depth) throws NotPlain {
    require(depth < MAX_DEPTH && skip("<"));
    String name = name();
    Map<String, String> namespaces = outerNamespaces;
    var attributes = new AttributesImpl();
    var given = new ArrayList<String>();
    while (skipSpace() && isNameStart(next())) {
      String key = name();
      require(!given.contains(key) && skip("=\""));
      given.add(key);
      String value = textUpTo('"');
      require(value.indexOf('<') < 0 && skip("\""));
      value = unescape(value.replace('\n', ' '));
      if (key.equals("xmlns") || key.startsWith("xmlns:")) {
        String prefix = key.equals("xmlns") ? "" : localNameOf(key);
        // XML reserves these prefixes and namespaces.
        require(!prefix.startsWith("xml") && !value.contains("www.w3.org") && !value.isEmpty());
        namespaces = new HashMap<>(namespaces);
        namespaces.put(prefix, value);
      } else {
        require(key.indexOf(':') < 0);
        attributes.addAttribute("", key, key, "CDATA", value);
      }
    }
    String namespace = namespaces.get(name.substring(0, Math.max(0, name.indexOf(':'))));
    if (namespace == null) {
      throw new NotPlain();
    }
    var content = new ArrayList<>();
    if (!skip("/>")) {
      require(skip(">"));
      readContent(content, namespaces, depth);
      require(skip(name) && skip(">"));
    }
    return new Element(namespace, localNameOf(name), name, attributes, content);
  }

  /** Reads up to the name in an element's end tag. */
  private void readContent(List<Object> content, Map<String, String> namespaces, int depth)
      throws NotPlain {
    while (!skip("</")) {
      if (next() == '<') {
        content.add(element(namespaces, depth + 1));
      } else {
        String text = textUpTo('<');
        require(!text.contains("]]>"));
        content.add(unescape(text));
      }
    }
  }

  /** Reads a name of ASCII characters, which may have a prefix. */
  private String name() throws NotPlain {
    int start = at;
    skipSimpleName();
    if (skip(":")) {
      skipSimpleName();
    }
    return xml.substring(start, at);
  }

  private void skipSimpleName() throws NotPlain {
    char next = next();
    require(isNameStart(next));
    while (isNameStart(next) || next == '-' || next == '.' || (next >= '0' && next <= '9')) {
      at++;
      next = next();
    }
  }

  private String textUpTo(char end) throws NotPlain {
    int start = at;
    at = xml.indexOf(end, start);
    require(at >= 0);
    return xml.substring(start, at);
  }

  private static String unescape(String text) throws NotPlain {
    if (text.indexOf('&') < 0) {
      return text;
    }
    var plain = new StringBuilder();
    int done = 0;
    for (int start; (start = text.indexOf('&', done)) >= 0; ) {
      int end = Math.max(start, text.indexOf(';', start)) + 1;
      String character = ENTITIES.get(text.substring(start, end));
      require(character != null);
      plain.append(text, done, start).append(character);
      done = end;
    }
    return plain.append(text, done, text.length()).toString();
  }

  private boolean skip(String expected) {
    boolean found = xml.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private boolean skipSpace() {
    int start = at;
    while (next() == ' ' || next() == '\n') {
      at++;
    }
    return at > start;
  }

  /** The next character, or zero at the end. */
  private char next() {
    return at < xml.length() ? xml.charAt(at) : 0;
  }

  private static boolean isNameStart(char character) {
    return (character >= 'a' && character <= 'z')
        || (character >= 'A' && character <= 'Z')
        || character == '_';
  }

  private static String localNameOf(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static void require(boolean plain) throws NotPlain {
    if (!plain) {
      throw new NotPlain();
    }
  }
}
