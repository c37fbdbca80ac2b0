package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Built-in components that are enabled at their first use. An add-on must see no difference. */
class OnDemandComponentsIT extends HostTestBase {
  /** An immediate component keeps the services that a static reference finds when it starts. */
  private static final String COUNTING =
      "static int count; @Component(immediate = true) public static class Counting { @Reference List<Panel> panels; @Activate void start() { count = panels.size(); } }"
          + Sources.saying("test", "\"\" + count");

  @Test
  void aCommandRegistersOnlyTheOperatorThatItCalls() throws InvalidSyntaxException {
    assertThat(registeredOperators()).isEmpty();
    host.run("mesh.primitive_cube_add");
    assertThat(registeredOperators()).containsExactly("mesh.primitive_cube_add");
  }

  @Test
  void aDescriptionIsReadWhenItsComponentIsFirstUsed() throws ReflectiveOperationException {
    assertThat(describedComponents()).doesNotContain("$Cube");

    host.run("mesh.primitive_cube_add");

    assertThat(describedComponents()).contains("$Cube").doesNotContain("$Torus");
  }

  @Test
  void theIndexDescribesEachOperatorAsItsServiceDoes() throws InvalidSyntaxException {
    List<String> fromIndex = host.run("wm.operators json=true");
    install(
        "static org.osgi.framework.Bundle own() { return org.osgi.framework.FrameworkUtil.getBundle(Main.class); }");
    assertThat(registeredOperators()).hasSizeGreaterThan(150);
    assertThat(host.run("wm.operators json=true")).isEqualTo(fromIndex);
  }

  @Test
  void anAddonThatUsesTheFrameworkFindsEveryBundleActive() {
    install(
        Sources.saying(
            "test",
            "\"\" + Arrays.stream(org.osgi.framework.FrameworkUtil.getBundle(Main.class).getBundleContext().getBundles()).allMatch(bundle -> bundle.getState() == org.osgi.framework.Bundle.ACTIVE)"));
    assertThat(host.run("test.say")).containsExactly("true");
  }

  @Test
  void aReferenceThatTheManifestDoesNotListFindsTheSameServices() {
    install(COUNTING);
    List<String> listed = host.run("test.say");
    assertThat(Integer.parseInt(listed.get(0))).isGreaterThan(10);
    host.run("addon.remove id=test");
    restart();
    host.install(
        Jars.build(
            folder.resolve("test.jar"),
            Sources.addon("test", COUNTING),
            "Bundle-SymbolicName: test\n-dsannotations-options: norequirements"));
    assertThat(host.run("test.say")).isEqualTo(listed);
  }

  @Test
  void anAddonThatLooksForNothingRegistersNoBuiltInOperator() throws InvalidSyntaxException {
    install(Sources.saying("test", "\"alone\""));
    assertThat(registeredOperators()).containsExactlyInAnyOrder("addon.install", "test.say");
  }

  /** The component runtime's classes are in a bundle, and so are out of this class's reach. */
  private String describedComponents() throws ReflectiveOperationException {
    BundleContext context = FrameworkUtil.getBundle(host.session().getClass()).getBundleContext();
    Object runtime =
        context.getService(
            context.getServiceReference(
                "org.osgi.service.component.runtime.ServiceComponentRuntime"));
    return runtime
        .getClass()
        .getMethod("getComponentDescriptionDTOs", Bundle[].class)
        .invoke(runtime, (Object) new Bundle[0])
        .toString();
  }

  private List<Object> registeredOperators() throws InvalidSyntaxException {
    ServiceReference<?>[] found =
        FrameworkUtil.getBundle(host.session().getClass())
            .getBundleContext()
            .getAllServiceReferences(null, "(mortise.operator.id=*)");
    return Stream.ofNullable(found)
        .flatMap(Stream::of)
        .map(service -> service.getProperty("mortise.operator.id"))
        .toList();
  }
}
