package mortise.woven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

class ComponentXmlTest {
  private static final String DESCRIPTION =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="a.B$C" init="1">
        <property name="label" value="Größe &amp; &quot;Maß&quot; &lt;🙂&gt;"/>
        <property name="menus" type="String">one
      it&apos;s two</property>
        <service xmlns="urn:other"><provide interface="a.D" /></service>
      </scr:component>
      """;

  private static final List<String> PIECES =
      List.of(
          "<",
          ">",
          "/",
          "\"",
          "'",
          "=",
          " ",
          "\n",
          "\r",
          "\r\n",
          "\t",
          "&",
          ";",
          ":",
          "a",
          "1",
          "-",
          "é",
          "\1",
          "\u0085",
          "\uFFFE",
          "]]>",
          "&#10;",
          "&lt;",
          "<!-- c -->",
          "<![CDATA[<]]>",
          "<a/>",
          "<x:a/>",
          " init=\"2\"",
          " xmlns=\"\"",
          " xmlns:x=\"u\"",
          " x:y=\"z\"",
          " xmlns:xml=\"u\"",
          " xmlns:x=\"http://www.w3.org/2000/xmlns/\"");

  /** Writes down what a parser reports. Neighbouring pieces of text run together. */
  private static final class Recorder extends DefaultHandler {
    final StringBuilder events = new StringBuilder();

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      events.append(List.of("start", uri, local, name));
      for (int at = 0; at < attributes.getLength(); at++) {
        events.append(
            List.of(attributes.getURI(at), attributes.getLocalName(at), attributes.getValue(at)));
      }
    }

    @Override
    public void characters(char[] text, int start, int length) {
      events.append(text, start, length);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      events.append(List.of("end", uri, local, name));
    }
  }

  private static String eventsOf(byte[] xml) throws Exception {
    var handler = new Recorder();
    ComponentXml.parse(new ByteArrayInputStream(xml), handler);
    return handler.events.toString();
  }

  @Test
  void whatBndWritesIsPlain() throws Exception {
    assertThat(PlainXml.parse(DESCRIPTION.getBytes(UTF_8), new Recorder())).isTrue();
  }

  @Test
  void otherEncodingsAndSpellingsReadTheSame() throws Exception {
    String latin = DESCRIPTION.replace("🙂", "&#x1F642;");

    for (byte[] variant :
        List.of(
            DESCRIPTION.replace("\n", "\r\n").getBytes(UTF_8),
            ("\uFEFF" + DESCRIPTION).getBytes(UTF_8),
            DESCRIPTION.replace("UTF-8", "UTF-16").getBytes(UTF_16),
            latin.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1),
            DESCRIPTION
                .replace('"', '\'')
                .replace("<service", "<!-- c --><service")
                .getBytes(UTF_8))) {
      assertThat(eventsOf(variant)).isEqualTo(eventsOf(DESCRIPTION.getBytes(UTF_8)));
    }
  }

  @Test
  void whateverIsTakenAsPlainReadsAsWithJavasParser() throws Exception {
    SAXParserFactory factory = SAXParserFactory.newInstance();
    factory.setNamespaceAware(true);
    SAXParser parser = factory.newSAXParser();
    var random = new Random(21);
    int plain = 0;
    for (int round = 0; round < 20_000; round++) {
      var text = new StringBuilder(DESCRIPTION);
      for (int changes = random.nextInt(3); changes >= 0; changes--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(2),
            random.nextInt(5) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
      }
      byte[] xml = text.toString().getBytes(UTF_8);
      var ours = new Recorder();
      var javas = new Recorder();
      if (PlainXml.parse(xml, ours)) {
        parser.parse(new ByteArrayInputStream(xml), javas);
        plain++;
      }
      assertThat(ours.events.toString()).as(text.toString()).isEqualTo(javas.events.toString());
    }
    assertThat(plain).isGreaterThan(1000);
  }
}
