package mortise.compiler;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import aQute.bnd.classfile.ClassFile;
import aQute.bnd.classfile.MemberInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** The classes that source needs in order to be compiled against a running bundle. */
final class ExportedClasses {
  private static final Pattern TYPE = Pattern.compile("L([^;]+);");

  private ExportedClasses() {}

  /**
   * Writes a JAR of the packages that a bundle and its fragments export. It also has the bundle's
   * private classes that those extend or mention in a signature, because javac reads these too.
   */
  static void write(BundleWiring wiring, OutputStream out) throws IOException {
    Set<String> local =
        Set.copyOf(
            wiring.listResources(
                "/",
                "*.class",
                BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE));
    Set<String> exported =
        wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
            .map(
                export ->
                    String.valueOf(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
                            .replace('.', '/')
                        + "/")
            .collect(toSet());
    var unwritten =
        new ArrayDeque<>(
            local.stream()
                .filter(name -> exported.contains(name.substring(0, name.lastIndexOf('/') + 1)))
                .sorted()
                .toList());
    var known = new HashSet<>(unwritten);
    try (var jar = ClassPath.jarExporting(exportHeaderOf(wiring), out)) {
      for (String name; (name = unwritten.poll()) != null; ) {
        try (InputStream in =
            requireNonNull(wiring.getClassLoader().getResourceAsStream(name), name)) {
          byte[] classFile = in.readAllBytes();
          jar.putNextEntry(new JarEntry(name));
          jar.write(classFile);
          typesIn(classFile)
              .map(type -> type + ".class")
              .filter(local::contains)
              .filter(known::add)
              .forEach(unwritten::add);
        }
      }
    }
  }

  private static String exportHeaderOf(BundleWiring wiring) {
    return Stream.concat(
            Stream.of(wiring.getBundle()),
            wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE).stream()
                .map(wire -> wire.getRequirer().getBundle()))
        .flatMap(bundle -> Stream.ofNullable(bundle.getHeaders("").get(Constants.EXPORT_PACKAGE)))
        .collect(joining(","));
  }

  private static Stream<String> typesIn(byte[] classFile) throws IOException {
    ClassFile parsed = ComponentCheck.parse(classFile);
    Stream<String> inSignatures =
        Stream.<MemberInfo>concat(Stream.of(parsed.fields), Stream.of(parsed.methods))
            .filter(
                member -> Modifier.isPublic(member.access) || Modifier.isProtected(member.access))
            .flatMap(
                member -> TYPE.matcher(member.descriptor).results().map(type -> type.group(1)));
    return Stream.of(
            Stream.ofNullable(parsed.super_class), Stream.of(parsed.interfaces), inSignatures)
        .flatMap(types -> types);
  }
}
