package mortise.packaging;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.osgi.framework.Constants;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** One component of Declarative Services, as the XML that bnd has written describes it. */
record ComponentDescription(Element xml) {
  static ComponentDescription parse(byte[] file) throws IOException {
    try {
      return new ComponentDescription(
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(file))
              .getDocumentElement());
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  List<String> providedInterfaces() {
    return elements("provide").map(provide -> provide.getAttribute("interface")).toList();
  }

  List<String> referencedInterfaces() {
    return elements("reference").map(reference -> reference.getAttribute("interface")).toList();
  }

  /** Whether the component is created only when its service is used. */
  boolean isDelayed() {
    return !providedInterfaces().isEmpty() && !xml.getAttribute("immediate").equals("true");
  }

  String name() {
    return xml.getAttribute("name");
  }

  boolean isEnabled() {
    return !xml.getAttribute("enabled").equals("false");
  }

  void disable() {
    xml.setAttribute("enabled", "false");
  }

  /** The properties with which the component runtime will register the service. */
  Map<String, Object> serviceProperties() {
    var properties = new TreeMap<String, Object>();
    elements("property")
        .forEach(property -> properties.put(property.getAttribute("name"), valueOf(property)));
    properties.put("component.name", name());
    properties.put(Constants.OBJECTCLASS, providedInterfaces().toArray(String[]::new));
    return properties;
  }

  /** Returns the XML without a declaration or indentation, to be put into a file with others. */
  String toXml() throws IOException {
    try {
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      var text = new StringWriter();
      writer.transform(new DOMSource(xml), new StreamResult(text));
      return text.toString().replaceAll(">\\s+<", "><");
    } catch (TransformerException e) {
      throw new IOException(e);
    }
  }

  private static Object valueOf(Element property) {
    if (!property.hasAttribute("value")) {
      return property
          .getTextContent()
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .toArray(String[]::new);
    }
    String value = property.getAttribute("value");
    return switch (property.getAttribute("type")) {
      case "Integer" -> Integer.valueOf(value);
      case "Boolean" -> Boolean.valueOf(value);
      default -> value;
    };
  }

  private Stream<Element> elements(String name) {
    NodeList found = xml.getElementsByTagName(name);
    return IntStream.range(0, found.getLength()).mapToObj(at -> (Element) found.item(at));
  }
}
