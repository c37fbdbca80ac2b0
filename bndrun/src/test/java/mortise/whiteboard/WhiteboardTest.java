package mortise.whiteboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.ui.DrawFunction;
import mortise.base.Console;
import mortise.base.Session;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Contributions that are registered by hand, from a bundle that runs beside the host's own. */
class WhiteboardTest {
  private static final BundleContext BUNDLES =
      FrameworkUtil.getBundle(WhiteboardTest.class).getBundleContext();
  private static final List<String> PRINTED = new CopyOnWriteArrayList<>();
  private static final List<String> REPORTED = new CopyOnWriteArrayList<>();
  private static Session session;

  @BeforeAll
  static void start() {
    session = BUNDLES.getService(BUNDLES.getServiceReference(Session.class));
    session.start(
        new Console() {
          @Override
          public void print(String line) {
            PRINTED.add(line);
          }

          @Override
          public void report(String line) {
            REPORTED.add(line);
          }
        });
  }

  @Test
  void everyBundleOfTheRunDescriptionIsActive() {
    assertThat(BUNDLES.getBundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
  }

  @Test
  void anOperatorComesAndGoesWithItsService() {
    ServiceRegistration<Operator> service = registerOperator("test.greet", "hello");
    assertThat(output("test.greet")).isEqualTo("hello");
    service.unregister();
    assertThatThrownBy(() -> session.run("test.greet"))
        .hasMessageStartingWith("There is no operator \"test.greet\".");
  }

  @Test
  void aSecondOperatorWithOneIdIsRefusedUntilTheFirstGoes() {
    ServiceRegistration<Operator> first = registerOperator("test.twice", "first");
    ServiceRegistration<Operator> second = registerOperator("test.twice", "second");
    assertThat(output("test.twice")).isEqualTo("first");
    assertThat(REPORTED)
        .filteredOn(line -> line.contains("\"test.twice\""))
        .singleElement()
        .asString()
        .contains("is taken by");
    first.unregister();
    assertThat(output("test.twice")).isEqualTo("second");
    second.unregister();
  }

  @Test
  void aDrawFunctionComesAndGoesWithItsService() {
    DrawFunction entry = (context, layout) -> layout.label("From a test");
    ServiceRegistration<DrawFunction> service =
        BUNDLES.registerService(
            DrawFunction.class,
            entry,
            FrameworkUtil.asDictionary(Map.of("mortise.draw.append", "topbar.help")));
    assertThat(output("ui.dump id=topbar.help")).contains("From a test");
    service.unregister();
    assertThat(output("ui.dump id=topbar.help")).doesNotContain("From a test");
  }

  private static ServiceRegistration<Operator> registerOperator(String id, String prints) {
    Operator operator =
        (context, args) -> {
          context.print(prints);
          return Result.FINISHED;
        };
    return BUNDLES.registerService(
        Operator.class,
        operator,
        FrameworkUtil.asDictionary(
            Map.of("mortise.operator.id", id, "mortise.operator.label", id)));
  }

  private static String output(String command) {
    PRINTED.clear();
    session.run(command);
    return String.join("\n", PRINTED);
  }
}
