package mortise.addons.repository;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.base.TextLines;
import org.apache.felix.utils.resource.CapabilityImpl;
import org.apache.felix.utils.resource.RequirementImpl;
import org.apache.felix.utils.resource.ResourceImpl;
import org.apache.felix.utils.resource.SimpleFilter;
import org.osgi.framework.Version;
import org.osgi.resource.Resource;

/**
 * The content of one index file, in the format of the OSGi Repository Service. bnd's parser is not
 * used, since it fetches referrals itself, with no limit of time, size or place.
 *
 * @param referrals the addresses of further indexes
 */
record IndexXml(List<Resource> resources, List<String> referrals) {
  static final int MAX_BYTES = 64 << 20;

  /**
   * Parses an index, which may be compressed with gzip. A failure's message is a {@linkplain
   * mortise.addons.text.Failures cause}.
   */
  static IndexXml read(byte[] bytes, String address, Consumer<String> warnings) {
    String text;
    try {
      text = TextLines.decode(unpack(bytes), address, warnings);
    } catch (IOException e) {
      throw new MortiseException("its index is damaged: " + Messages.cause(e) + ".", e);
    }
    if (text.stripLeading().regionMatches(true, 0, "<!doctype html", 0, 14)
        || !text.contains("repository")) {
      throw new MortiseException("what is there is no repository index.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      return parse(factory.createXMLStreamReader(new StringReader(text.stripLeading())));
    } catch (XMLStreamException e) {
      throw new MortiseException(
          "its index is damaged"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber())
              + ": "
              + String.valueOf(e.getMessage())
                  .replaceFirst("(?s).*Message: ", "")
                  .replaceFirst("\\.?$", "."),
          e);
    }
  }

  private static IndexXml parse(XMLStreamReader in) throws XMLStreamException {
    while (!in.isStartElement()) {
      in.next();
    }
    if (!in.getLocalName().equals("repository")) {
      throw new MortiseException("what is there is no repository index.");
    }
    var index = new IndexXml(new ArrayList<>(), new ArrayList<>());
    eachChild(
        in,
        () -> {
          if (in.getLocalName().equals("resource")) {
            index.resources.add(resourceAt(in));
          } else if (in.getLocalName().equals("referral")) {
            index.referrals.add(required(in, "url"));
          }
        });
    return index;
  }

  private static Resource resourceAt(XMLStreamReader in) throws XMLStreamException {
    var resource = new ResourceImpl();
    try {
      eachChild(
          in,
          () -> {
            if (in.getLocalName().equals("capability")) {
              Clause clause = clauseAt(in);
              resource.addCapability(
                  new CapabilityImpl(
                      resource, clause.namespace, clause.directives, clause.attributes));
            } else if (in.getLocalName().equals("requirement")) {
              Clause clause = clauseAt(in);
              resource.addRequirement(
                  new RequirementImpl(
                      resource,
                      clause.namespace,
                      clause.directives,
                      clause.attributes,
                      SimpleFilter.MATCH_ALL_FILTER));
            }
          });
    } catch (IllegalArgumentException e) {
      throw new XMLStreamException(e.getMessage(), in.getLocation(), e);
    }
    return resource;
  }

  private record Clause(
      String namespace, Map<String, String> directives, Map<String, Object> attributes) {}

  private static Clause clauseAt(XMLStreamReader in) throws XMLStreamException {
    var clause = new Clause(required(in, "namespace"), new HashMap<>(), new HashMap<>());
    eachChild(
        in,
        () -> {
          if (in.getLocalName().equals("attribute")) {
            clause.attributes.put(
                required(in, "name"),
                valueOf(
                    Objects.requireNonNullElse(in.getAttributeValue(null, "type"), "String"),
                    required(in, "value")));
          } else if (in.getLocalName().equals("directive")) {
            clause.directives.put(required(in, "name"), required(in, "value"));
          }
        });
    return clause;
  }

  private static Object valueOf(String type, String text) {
    if (type.startsWith("List")) {
      String itemType = type.replaceAll("^List|[<>\\s]", "");
      // A comma within an item is escaped with a backslash.
      return Stream.of(text.split("(?<!\\\\),", -1))
          .filter(item -> !text.isEmpty())
          .map(item -> valueOf(itemType, item.strip().replaceAll("\\\\(.)", "$1")))
          .toList();
    }
    return switch (type) {
      case "Version" -> Version.parseVersion(text);
      case "Long" -> Long.valueOf(text.strip());
      case "Double" -> Double.valueOf(text.strip());
      default -> text;
    };
  }

  private interface Visit {
    void run() throws XMLStreamException;
  }

  /**
   * Visits each child of the present element, and stops at that element's end. Whatever a visit
   * leaves unread of a child is skipped.
   */
  private static void eachChild(XMLStreamReader in, Visit visit) throws XMLStreamException {
    for (int depth = 0; depth >= 0; ) {
      in.next();
      if (in.isStartElement() && ++depth == 1) {
        visit.run();
      }
      if (in.isEndElement()) {
        depth--;
      }
    }
  }

  private static String required(XMLStreamReader in, String attribute) throws XMLStreamException {
    String value = in.getAttributeValue(null, attribute);
    if (value == null) {
      throw new XMLStreamException(
          "<" + in.getLocalName() + "> has no " + attribute, in.getLocation());
    }
    return value;
  }

  private static byte[] unpack(byte[] bytes) throws IOException {
    if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
      return bytes;
    }
    try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      byte[] plain = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw new MortiseException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.");
      }
      return plain;
    }
  }
}
