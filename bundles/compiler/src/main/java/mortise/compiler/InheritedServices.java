package mortise.compiler;

import aQute.bnd.classfile.ClassFile;
import aQute.bnd.classfile.builder.MutableConstantPool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Rewrites a component's class file so that it directly implements the contribution interfaces that
 * it inherits. Declarative Services registers a component only under the interfaces that its own
 * class names, so without this, operators could not share a base class or an interface.
 */
final class InheritedServices {
  private static final Pattern CONTRIBUTION =
      Pattern.compile(
          "mortise/api/\\w+/(Operator|PropertyGroup|AddonPreferences|Panel|Menu|Editor|DrawFunction|KeymapItems|Handler|DocumentTemplate|ContextMembers|ListRows|Overlay|Tool)");

  private final Map<String, byte[]> compiled;
  private final List<Path> jars;

  InheritedServices(Map<String, byte[]> compiled, List<Path> jars) {
    this.compiled = compiled;
    this.jars = jars;
  }

  byte[] addTo(byte[] classFile) throws IOException {
    ClassFile parsed = ComponentCheck.parse(classFile);
    if (!ComponentCheck.isComponent(parsed)) {
      return classFile;
    }
    var interfaces = new LinkedHashSet<>(List.of(parsed.interfaces));
    collect(parsed, interfaces);
    if (interfaces.size() == parsed.interfaces.length) {
      return classFile;
    }
    var bytes = new ByteArrayOutputStream();
    new ClassFile(
            parsed.minor_version,
            parsed.major_version,
            new MutableConstantPool(parsed.constant_pool),
            parsed.access,
            parsed.this_class,
            parsed.super_class,
            interfaces.toArray(String[]::new),
            parsed.fields,
            parsed.methods,
            parsed.attributes)
        .write(bytes);
    return bytes.toByteArray();
  }

  /**
   * Collects the contribution interfaces among a type's supertypes. The search does not go above
   * such an interface, so that a panel is not also registered as a draw function.
   */
  private void collect(ClassFile type, Set<String> found) throws IOException {
    for (String parent :
        Stream.concat(Stream.ofNullable(type.super_class), Stream.of(type.interfaces)).toList()) {
      if (CONTRIBUTION.matcher(parent).matches()) {
        found.add(parent);
      } else if (!parent.startsWith("java/")) {
        Optional<byte[]> bytes = read(parent + ".class");
        if (bytes.isPresent()) {
          collect(ComponentCheck.parse(bytes.get()), found);
        }
      }
    }
  }

  private Optional<byte[]> read(String path) throws IOException {
    if (compiled.containsKey(path)) {
      return Optional.of(compiled.get(path));
    }
    for (Path jar : jars) {
      try (var zip = new ZipFile(jar.toFile())) {
        ZipEntry entry = zip.getEntry(path);
        if (entry != null) {
          return Optional.of(zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    return Optional.empty();
  }
}
