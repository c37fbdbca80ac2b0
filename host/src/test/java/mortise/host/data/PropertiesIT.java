package mortise.host.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Values of properties, and what becomes of them when their add-on changes. */
class PropertiesIT extends HostTestBase {
  private static final String ALL =
      """
      Property.ofInt("whole", 1).range(0, 10), Property.ofFloat("real", 0.5).range(0, 1), Property.ofBoolean("on", false),
      Property.ofString("short", "").maxLength(3), Property.ofString("text", ""), Property.ofEnum("mode", Mode.FAST)""";

  @BeforeEach
  void installGroup() {
    install("enum Mode { FAST, EXACT }", Sources.group(ALL));
  }

  private Object assign(String name, String value) {
    host.run("wm.context_set path=scene.data." + name + " value=" + value);
    return host.get("scene.data." + name);
  }

  @Test
  void aRelativeValueIsAddedToThePresentOne() {
    assertThat(assign("whole", "99999999999")).isEqualTo(10);
    assertThat(assign("whole", "-3 relative=true")).isEqualTo(7);
    assertThat(assign("real", "1e-1")).isEqualTo(0.1);
    assertThat(assign("real", "0.2 relative=true")).isEqualTo(0.3);
  }

  @Test
  void textStaysText() {
    for (String name :
        List.of(
            "<html><b>x", "a \"b\" \\ c", "\u7acb\u65b9\u4f53", "two\nlines", "# x=1 ]", "%s {}")) {
      host.run("object.add name=" + TestHost.quote(name));
      assertThat(host.get("scene.objects[" + TestHost.quote(name) + "].name")).isEqualTo(name);
    }
  }

  @Test
  void aValueThatNoLongerFitsReadsAsTheDefaultAndIsKept() {
    assign("whole", "8");
    assign("real", "1");
    assign("mode", "EXACT");

    install(
        "enum Mode { NEW, FAST }",
        Sources.group(
            ALL.replace("range(0, 10)", "range(0, 5)")
                .replace("ofFloat(\"real\", 0.5)", "ofInt(\"real\", 0)")));
    host.get("scene.data");
    assertThat(host.get("scene.data"))
        .asInstanceOf(InstanceOfAssertFactories.MAP)
        .containsEntry("whole", 1)
        .containsEntry("real", 1)
        .containsEntry("mode", "FAST");
    assertThat(host.reports()).filteredOn(line -> line.contains("does not fit")).hasSize(2);

    install("enum Mode { NEW, FAST, EXACT }", Sources.group(ALL));
    assertThat(host.get("scene.data.whole")).isEqualTo(8);
    assertThat(host.get("scene.data.mode")).isEqualTo("EXACT");
  }
}
