package mortise.woven;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Finds and parses the descriptions of components for the component runtime, whose shipped copy is
 * rewritten to call this class. For each description, the runtime would go through all entries of
 * the bundle and make a new XML parser.
 */
public final class ComponentXml {
  private ComponentXml() {}

  /** Stands in for {@link Bundle#findEntries}, and looks a plain name up directly. */
  public static @Nullable Enumeration<URL> findEntries(
      Bundle bundle, String path, String pattern, boolean recurse) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    boolean plain =
        !recurse
            && !pattern.contains("*")
            && wiring != null
            && wiring.getProvidedWires(HostNamespace.HOST_NAMESPACE).isEmpty();
    URL entry = plain ? bundle.getEntry((path.equals("/") ? "" : path) + "/" + pattern) : null;
    return entry != null
        ? Collections.enumeration(List.of(entry))
        : bundle.findEntries(path, pattern, recurse);
  }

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
