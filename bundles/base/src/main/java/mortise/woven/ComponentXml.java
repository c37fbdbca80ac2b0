package mortise.woven;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Parses the descriptions of components for the component runtime, whose shipped copy is rewritten
 * to call this class. The runtime would make a new XML parser for each description, which takes a
 * tenth of a start.
 */
public final class ComponentXml {
  private ComponentXml() {}

  /**
   * Parses a description with namespaces. Whatever is not {@link PlainXml}, and every mistake, is
   * left to Java's parser.
   */
  public static void parse(InputStream in, DefaultHandler handler)
      throws IOException, SAXException, ParserConfigurationException {
    byte[] content = in.readAllBytes();
    if (!PlainXml.parse(content, handler)) {
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.newSAXParser().parse(new ByteArrayInputStream(content), handler);
    }
  }
}
