package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import org.junit.jupiter.api.Test;

/** Labels in the user's language. */
class TranslationsIT extends HostTestBase {
  private static final String LANGUAGE = "preferences.language";
  private static final String GERMAN =
      """
      Wave = Winken
      Lift\\ a\\ hand = Eine Hand heben
      Width = Gr\u00f6\u00dfe
      Far\\ Away = Weit weg
      Hello = Hallo
      Done. = Fertig.
      """;

  private void translate(String language, String text) {
    write("test/OSGI-INF/l10n/bundle_" + language + ".properties", text);
  }

  private void installFolder() {
    write(
        "test/Main.java",
        Sources.addon(
            "test",
            """
        enum Reach { FAR_AWAY }
        @Component @OperatorType(id = "test.wave", label = "Wave", description = "Lift a hand") public static class Wave implements SimpleOperator {
          public void run(Context context, Values args) { context.call(Call.of("object.add")); context.info("Done."); } }"""
                + Sources.group(
                    "Property.ofInt(\"width\", 1), Property.ofEnum(\"reach\", Reach.FAR_AWAY)")
                + Sources.panel(
                    "test.panel",
                    "layout.operator(Wave.class); layout.prop(context.group(Data.class), context.group(Data.class).properties().get(0)); layout.label(\"Hello\\u2026\"); layout.label(\"Hello\").untranslated(); layout.label(\"Cube\");")));
    host.install(folder.resolve("test"));
  }

  @Test
  void labelsFollowThePreferenceWithNoRestart() {
    translate("de", GERMAN);
    installFolder();
    host.set(LANGUAGE, "de");
    assertThat(host.texts("test.panel"))
        .containsExactly("Winken", "Gr\u00f6\u00dfe", "Hallo\u2026", "Hello", "Cube");
    assertThat(host.dump("test.panel").findValuesAsText("description"))
        .containsExactly("Eine Hand heben");
    assertThat(host.json("ui.search text=winken").findValuesAsText("operator"))
        .containsExactly("test.wave");
    assertThat(host.texts("topbar.header")).contains("Datei");
    host.set(LANGUAGE, "");
    assertThat(host.texts("test.panel")).startsWith("Wave", "Width");
  }

  @Test
  void idsAndCommandsStayTheSame() {
    translate("de", GERMAN);
    installFolder();
    host.set(LANGUAGE, "de");
    host.run("ui.click id=test.panel text=Winken");
    assertThat(host.reports()).contains("Fertig.");
    assertThat(host.get("document.last_command")).isEqualTo("test.wave");
    assertThat(host.get("scene.data.reach")).isEqualTo("FAR_AWAY");
    assertReplays();
  }

  @Test
  void aCountrysFileOverridesThatOfItsLanguage() {
    translate("de", GERMAN);
    translate("de_AT", "Hello = Servus\nWave =\n");
    installFolder();
    for (String spelling : List.of("de_AT", "de-at", "de_AT.UTF-8")) {
      host.set(LANGUAGE, spelling);
      assertThat(host.texts("test.panel")).as(spelling).contains("Winken", "Servus\u2026");
    }
    host.set(LANGUAGE, "no such language");
    assertThat(host.texts("test.panel")).startsWith("Wave");
  }

  @Test
  void anUpdateBringsItsNewTranslationsInAnyEncoding() {
    host.set(LANGUAGE, "de");
    for (String encoding : List.of("UTF-8", "ISO-8859-1", "UTF-16")) {
      translate("de", "");
      Disk.unchecked(
          () ->
              Files.write(
                  folder.resolve("test/OSGI-INF/l10n/bundle_de.properties"),
                  ("Wave = Gr\u00fc\u00df " + encoding + "\r\n")
                      .getBytes(Charset.forName(encoding))));
      installFolder();
      assertThat(host.texts("test.panel")).startsWith("Gr\u00fc\u00df " + encoding);
    }
  }

  @Test
  void aKeyWithABareSpaceIsNamedAndDoesNoHarm() {
    translate("de", "Wave = Winken\nWave a hand = Eine Hand heben\nHello = a b = c\n");
    installFolder();
    host.set(LANGUAGE, "de");
    assertThat(host.texts("test.panel")).contains("Winken", "a b = c\u2026");
    assertThat(host.awaitReport("bundle_de.properties")).contains("\"Wave a hand\"", "backslash");
  }

  @Test
  void theUsersOwnNamesAreNotTranslated() {
    host.run("shelf.add label=Delete command=object.delete");
    host.set(LANGUAGE, "de");
    assertThat(host.texts("properties.header")).containsExactly("Cube");
    assertThat(host.texts("topbar.header")).contains("Delete");
    assertThat(host.texts("view3d.add.mesh")).contains("W\u00fcrfel");
    assertThat(host.reports()).noneMatch(line -> line.contains(".properties"));
  }
}
