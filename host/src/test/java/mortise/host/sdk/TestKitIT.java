package mortise.host.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import mortise.host.support.Checkout;
import mortise.host.support.JUnitRun;
import mortise.host.support.Jars;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.testkit.LayoutNode;
import mortise.testkit.MortiseExtension;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The JUnit extension for the authors of add-ons. */
@Timeout(120)
class TestKitIT {
  private static final String MEMBERS =
      "static final Property<Integer> N = Property.ofInt(\"n\", 0); static final Property<Boolean> ON = Property.ofBoolean(\"on\", false);"
          + "static void add(Context context, int more) { Values data = context.group(Data.class); data.set(N, data.get(N) + more); }"
          + Sources.group("N, ON")
          + Sources.operator(
              "test.tick",
              "context.every(Duration.ofMinutes(1), later -> add(later, 1));"
                  + "context.after(Duration.ofSeconds(90), later -> later.info(\"at \" + later.group(Data.class).get(N)));")
          + Sources.operator(
              "test.add",
              "public Poll poll(Context context, Values args) { return Poll.require(context.group(Data.class).get(ON), \"It is off.\"); }",
              "add(context, 10);")
          + Sources.operator(
              "test.throw",
              "context.after(Duration.ofSeconds(1), later -> { throw new IllegalStateException(\"late\"); });")
          + Sources.operator(
              "test.leak", "System.getProperties().put(\"test.leak\", new Object() {});")
          + Sources.panel(
              "test.panel",
              "layout.prop(context.group(Data.class), ON); layout.fold(\"test.more\").body().ifPresent(body -> { body.operator(\"test.add\"); body.prop(context.group(Data.class), N); });")
          + Sources.panel("test.broken", "throw new IllegalStateException(\"cannot draw\");");

  private static final Path ADDON = Jars.addon(Checkout.SCRATCH, "test", "1.0.0", MEMBERS);

  @RegisterExtension final MortiseExtension host = MortiseExtension.of(ADDON);

  @Test
  void timersRunOnlyAsTheClockIsMovedAndInOrder() {
    host.run("test.tick");
    host.advance(Duration.ofSeconds(59));
    assertThat(host.get("scene.data.n")).isEqualTo(0);
    host.advance(Duration.ofHours(2).minusSeconds(59));
    assertThat(host.get("scene.data.n")).isEqualTo(120);
    assertThat(host.reports()).containsExactly("at 1");
  }

  @Test
  void clicksGoWhereTheWindowsWould() {
    host.layout("test.panel").find(node -> node.kind().equals("fold")).click();
    LayoutNode button = host.layout("test.panel").find("test.add");
    assertThat(button.isEnabled()).isFalse();
    assertThatThrownBy(button::click).hasMessage("\"test.add\" is greyed out. It is off.");
    host.layout("test.panel").find("On").click();
    host.layout("test.panel").find("N").set(5);
    host.layout("test.panel").find("test.add").click();
    assertThat(host.get("scene.data.n")).isEqualTo(15);
    assertThatThrownBy(() -> host.layout("test.panel").find("Off"))
        .hasMessageContaining("button \"test.add\"");
    assertThat(host.refusal("ui.click id=test.panel text=test.ad"))
        .contains("Did you mean \"test.add\"?");
  }

  /**
   * Tests that leak or miss an error on purpose. The test below runs them and checks which fail.
   */
  static class Careless {
    @RegisterExtension final MortiseExtension host = MortiseExtension.of(ADDON);

    @Test
    void leaks() {
      host.run("test.leak");
    }

    @Test
    void missesAnError() {
      host.run("test.throw");
      host.advance(Duration.ofSeconds(1));
    }

    @Test
    void expectsAnError() {
      host.expectError("late");
      missesAnError();
    }

    @Test
    void drawsABrokenPanel() {
      host.layout("test.broken");
    }

    @BeforeEach
    void forgetTheLeak() {
      System.getProperties().remove("test.leak");
    }
  }

  @Test
  @Slow
  void aLeakOrAnErrorThatNoCommandSawFailsTheTest() {
    Map<String, String> failures =
        JUnitRun.of(Careless.class).getFailures().stream()
            .collect(
                Collectors.toMap(
                    failure -> failure.getTestIdentifier().getDisplayName(),
                    failure -> failure.getException().getMessage()));
    System.getProperties().remove("test.leak");
    assertThat(failures).containsOnlyKeys("leaks()", "missesAnError()", "drawsABrokenPanel()");
    assertThat(failures.get("leaks()")).contains("test leaks");
    assertThat(failures.get("missesAnError()")).contains("IllegalStateException: late (Main.java:");
    assertThat(failures.get("drawsABrokenPanel()")).contains("cannot draw");
  }
}
