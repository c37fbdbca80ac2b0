package mortise.host.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.classfile.ClassFile;
import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.osgi.Resource;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Has bnd compare the API with that of the last release, which {@code cnf/released} holds. {@code
 * -Dapi.release=true} records the present one there, if it passes.
 */
class BaselineIT {
  /** The artifacts that are newer than the last release, and have nothing to be compared with. */
  private static final Set<String> UNRELEASED = Set.of("api.swing");

  private static Path released(String artifact) {
    return Checkout.ROOT.resolve("cnf/released/mortise." + artifact + ".jar");
  }

  /** Returns an artifact of the SDK, reduced to the packages of the promised API. */
  private static Jar present(String artifact) throws Exception {
    String name = "mortise." + artifact;
    var jar =
        new Jar(
            Checkout.DISTRIBUTION
                .resolve("sdk/org/mortise/%s/%s/%1$s-%2$s.jar".formatted(name, Checkout.VERSION))
                .toFile());
    Attributes headers = jar.getManifest().getMainAttributes();
    var exports = new Parameters(headers.getValue("Export-Package"));
    exports
        .keySet()
        .removeIf(exported -> !exported.matches("mortise\\.(api\\..*|embed.*|testkit)"));
    headers.putValue("Export-Package", exports.toString());
    for (String path : List.copyOf(jar.getResources().keySet())) {
      if (!exports.containsKey(path.replaceFirst("/[^/]*$", "").replace('/', '.'))) {
        jar.remove(path);
      }
    }
    return jar;
  }

  private static List<String> objections(Jar newer, Jar older) throws Exception {
    try (var reporter = new Processor()) {
      var objections = new ArrayList<String>();
      for (Baseline.Info info :
          new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
        boolean breaks = List.of(Delta.MAJOR, Delta.REMOVED).contains(info.packageDiff.getDelta());
        if (breaks || info.mismatch) {
          objections.add(
              info.packageName
                  + (breaks
                      ? " breaks what was released: "
                      : " needs the version " + info.suggestedVersion + ": ")
                  + changesOf(info.packageDiff).toList());
        }
      }
      return objections;
    }
  }

  private static Stream<String> changesOf(Diff diff) {
    return List.of(Delta.ADDED, Delta.REMOVED).contains(diff.getDelta())
        ? Stream.of(diff.getName() + " " + diff.getDelta())
        : diff.getChildren().stream()
            .flatMap(BaselineIT::changesOf)
            .map(change -> diff.getName() + " > " + change);
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "api.swing", "scene", "viewport", "embed", "testkit"})
  void whatWasReleasedStillHolds(String artifact) throws Exception {
    boolean releasing = Boolean.getBoolean("api.release");
    try (Jar newer = present(artifact)) {
      if (!(releasing || UNRELEASED.contains(artifact)) || Files.exists(released(artifact))) {
        try (var older = new Jar(released(artifact).toFile())) {
          assertThat(objections(newer, older)).isEmpty();
        }
      }
      if (releasing) {
        Files.createDirectories(released(artifact).getParent());
        newer.setReproducible("true");
        newer.write(released(artifact).toFile());
      }
    }
  }

  @Test
  void aRemovalIsRefusedAndAnAdditionNeedsANewVersion() throws Exception {
    try (Jar whole = present("api");
        Jar less = present("api")) {
      less.remove("mortise/api/operator/Macro.class");
      assertThat(objections(less, whole))
          .singleElement()
          .asString()
          .contains("mortise.api.operator breaks", "Macro REMOVED");
      assertThat(objections(whole, less))
          .singleElement()
          .asString()
          .contains("mortise.api.operator needs the version", "Macro ADDED");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "api.swing", "scene", "viewport", "embed", "testkit"})
  void eachInterfaceSaysWhoImplementsIt(String artifact) throws Exception {
    try (Jar jar = present(artifact)) {
      assertThat(jar.getResources()).isNotEmpty();
      for (Map.Entry<String, Resource> entry : jar.getResources().entrySet()) {
        if (entry.getKey().endsWith(".class")) {
          byte[] bytes = entry.getValue().openInputStream().readAllBytes();
          int access =
              ClassFile.parseClassFile(new DataInputStream(new ByteArrayInputStream(bytes))).access;
          if (Modifier.isPublic(access)
              && Modifier.isInterface(access)
              && (access & ClassFile.ACC_ANNOTATION) == 0) {
            assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                .as(entry.getKey())
                .containsPattern("versioning/(Provider|Consumer)Type");
          }
        }
      }
    }
  }
}
