package mortise.compiler;

import aQute.bnd.classfile.AnnotationsAttribute;
import aQute.bnd.classfile.ClassFile;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;

/** Checks class files and manifests for mistakes that would keep a contribution from appearing. */
public final class ComponentCheck {
  private static final String COMPONENT = "Lorg/osgi/service/component/annotations/Component;";
  private static final Pattern CONTRIBUTION_ANNOTATION =
      Pattern.compile("Lmortise/api/.*/(\\w+Type|Append|Prepend|On);");
  private static final Set<String> ROLES_WITHOUT_ANNOTATION =
      Set.of("mortise/api/addon/AddonPreferences", "mortise/api/keymap/KeymapItems");

  private ComponentCheck() {}

  static ClassFile parse(byte[] classFile) throws IOException {
    return ClassFile.parseClassFile(new DataInputStream(new ByteArrayInputStream(classFile)));
  }

  static boolean isComponent(ClassFile parsed) {
    return annotationsOf(parsed).contains(COMPONENT);
  }

  static void require(byte[] classFile) throws IOException {
    ClassFile parsed = parse(classFile);
    List<String> annotations = annotationsOf(parsed);
    if (annotations.contains(COMPONENT) && parsed.this_class.matches("[BCDFIJSVZ]")) {
      throw new MortiseException(
          "the component "
              + parsed.this_class
              + " needs a package or a longer name, since bnd takes that letter for a primitive type.");
    }
  }

  /**
   * Returns the class's name if it looks like a contribution but lacks {@code @Component}, and
   * otherwise empty.
   */
  public static Optional<String> lackingComponent(byte[] classFile) throws IOException {
    ClassFile parsed = parse(classFile);
    List<String> annotations = annotationsOf(parsed);
    boolean contributes =
        annotations.stream().anyMatch(CONTRIBUTION_ANNOTATION.asMatchPredicate())
            || (Modifier.isPublic(parsed.access)
                && Stream.of(parsed.interfaces).anyMatch(ROLES_WITHOUT_ANNOTATION::contains));
    return Optional.of(
            parsed.this_class.substring(parsed.this_class.lastIndexOf('/') + 1).replace('$', '.'))
        .filter(
            name ->
                contributes
                    && !Modifier.isAbstract(parsed.access)
                    && !annotations.contains(COMPONENT));
  }

  /** Returns the packages that a bundle imports, apart from the optional ones. */
  public static List<String> importsOf(Manifest manifest) {
    return aQute.bnd.osgi.Domain.domain(manifest).getImportPackage().entrySet().stream()
        .filter(used -> !"optional".equals(used.getValue().get("resolution:")))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<String> annotationsOf(ClassFile parsed) {
    return Stream.of(parsed.attributes)
        .flatMap(
            attribute ->
                attribute instanceof AnnotationsAttribute found
                    ? Stream.of(found.annotations)
                    : Stream.empty())
        .map(annotation -> annotation.type)
        .toList();
  }
}
