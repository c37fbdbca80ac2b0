package mortise.compiler;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads a Maven project's version, so that a build of its sources has the same one as its JAR. */
final class PomVersion {
  private PomVersion() {}

  /** The result is empty if there is no POM, or the POM has no version element of its own. */
  static Optional<String> of(byte @Nullable [] pom) {
    if (pom == null) {
      return Optional.empty();
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader in = factory.createXMLStreamReader(new ByteArrayInputStream(pom));
      for (int depth = 0; in.hasNext(); in.next()) {
        depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
        if (depth == 2 && in.isStartElement() && in.getLocalName().equals("version")) {
          return Optional.of(in.getElementText());
        }
      }
      return Optional.empty();
    } catch (XMLStreamException unusable) {
      return Optional.empty();
    }
  }
}
