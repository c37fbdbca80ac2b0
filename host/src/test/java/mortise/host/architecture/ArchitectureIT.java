package mortise.host.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the rules of structure that docs/architecture.md describes. */
class ArchitectureIT {
  private static final String WINDOW_MANAGER = "mortise.wm.WindowManager";

  /** Stands for a bundle's root package in the lists below. */
  private static final String ROOT = ".";

  /** The packages of each layered bundle. A package may use only those that come before it. */
  private static final Map<String, String> LAYERS =
      Map.of(
          "mortise.data",
          "json number file tree property document",
          "mortise.wm",
          "model loop toolkit registry state transaction window call time document keymap layout"
              + " view help context operators .",
          "mortise.customize",
          "page log keys menus presets shelf .",
          "mortise.addons",
          "text source profile weave osgi repository check runtime install request lifecycle"
              + " operators ui",
          "mortise.swing",
          "look widgets popups pages . application");

  private static JavaClasses shipped;

  @BeforeAll
  static void readTheShippedClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    shipped =
        new ClassFileImporter()
            .withImportOption(location -> location.contains("!/mortise/"))
            .importLocations(ownJars().map(jar -> Location.of(jar.toUri())).toList());
  }

  @AfterAll
  static void releaseTheClasses() {
    shipped = null;
  }

  static Stream<String> layeredBundles() {
    return LAYERS.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("layeredBundles")
  void everyPackageHasAPlaceInTheOrder(String bundle) {
    assertThat(classesOf(bundle).map(type -> layerOf(type, bundle)).distinct())
        .containsExactlyInAnyOrderElementsOf(layersOf(bundle));
  }

  /** An order leaves no room for a cycle, so this also keeps the packages free of cycles. */
  @ParameterizedTest
  @MethodSource("layeredBundles")
  void aPackageUsesOnlyThoseBeforeIt(String bundle) {
    List<String> order = layersOf(bundle);
    assertThat(
            classesOf(bundle)
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> isIn(use.getTargetClass(), bundle))
                .filter(use -> !isOperatorUsingTheWindowManager(use))
                .filter(
                    use ->
                        order.indexOf(layerOf(use.getTargetClass(), bundle))
                            > order.indexOf(layerOf(use.getOriginClass(), bundle)))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void onlyTheKernelKeepsTheWindowManager() {
    assertThat(
            shipped.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(
                    field -> hasWindowManager(field.getType().getAllInvolvedRawTypes().stream()))
                .map(JavaField::getOwner)
                .map(JavaClass::getName))
        .containsExactly("mortise.wm.Kernel");
  }

  @Test
  void onlyConstructorsAreGivenTheWindowManager() {
    assertThat(
            shipped.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> hasWindowManager(method.getRawParameterTypes().stream()))
                .map(JavaMethod::getFullName))
        .isEmpty();
  }

  /** A lambda that uses the window manager would keep it, just as a field does. */
  @Test
  void onlyConstructorsTakePartsFromTheWindowManager() {
    List<JavaAccess<?>> uses =
        shipped.get(WINDOW_MANAGER).getAccessesToSelf().stream()
            .filter(use -> !use.getOriginOwner().getPackageName().equals("mortise.wm"))
            .toList();
    assertThat(uses).isNotEmpty();
    assertThat(
            uses.stream()
                .filter(use -> !use.getOrigin().isConstructor() || use.isDeclaredInLambda())
                .map(JavaAccess::getDescription))
        .isEmpty();
  }

  @Test
  void theKernelKnowsNeitherItsFeaturesNorAToolkit() {
    noClasses()
        .that()
        .resideInAnyPackage("mortise.wm..", "mortise.data..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("mortise.customize..", "java.awt..", "javax.swing..")
        .check(shipped);
  }

  @Test
  void noTwoClassesShareASimpleName() {
    Map<String, List<String>> byName =
        shipped.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith(".package-info"))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertThat(byName).containsKeys("WindowManager", "Scene", "Operator");
    assertThat(byName.values()).filteredOn(names -> names.size() > 1).isEmpty();
  }

  /** The kernel's own operators are components, and get the window manager as any other does. */
  private static boolean isOperatorUsingTheWindowManager(Dependency use) {
    return use.getOriginClass().getPackageName().equals("mortise.wm.operators")
        && use.getTargetClass().getName().equals(WINDOW_MANAGER);
  }

  private static boolean hasWindowManager(Stream<JavaClass> types) {
    return types.anyMatch(type -> type.getName().equals(WINDOW_MANAGER));
  }

  private static List<String> layersOf(String bundle) {
    return List.of(LAYERS.get(bundle).split(" "));
  }

  private static Stream<JavaClass> classesOf(String bundle) {
    return shipped.stream()
        .filter(type -> isIn(type, bundle) && !type.getName().endsWith(".package-info"));
  }

  private static boolean isIn(JavaClass type, String bundle) {
    return (type.getPackageName() + ".").startsWith(bundle + ".");
  }

  private static String layerOf(JavaClass type, String bundle) {
    String name = type.getPackageName();
    return name.equals(bundle) ? ROOT : name.substring(bundle.length() + 1);
  }

  /**
   * The shipped JARs as they were compiled, since their lambdas are desugared in the distribution.
   */
  private static Stream<Path> ownJars() {
    return Stream.of(
            "bndrun/target/export/headless",
            "bundles/base/target",
            "host/embed/target",
            "host/target")
        .map(Checkout.ROOT::resolve)
        .flatMap(
            folder ->
                Stream.of(
                    folder
                        .toFile()
                        .listFiles((parent, name) -> name.matches("mortise\\..*\\.jar"))))
        .map(File::toPath);
  }
}
