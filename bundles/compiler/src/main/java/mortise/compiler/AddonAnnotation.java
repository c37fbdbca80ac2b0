package mortise.compiler;

import static java.util.stream.Collectors.joining;

import aQute.bnd.classfile.AnnotationInfo;
import aQute.bnd.classfile.Attribute;
import aQute.bnd.classfile.ClassFile;
import aQute.bnd.classfile.ElementValueInfo;
import aQute.bnd.classfile.RuntimeInvisibleAnnotationsAttribute;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.addon.Addon;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;

/** Finds an add-on's {@code @Addon} in its class files, without loading or running any of them. */
public final class AddonAnnotation {
  private static final String DESCRIPTOR = Addon.class.descriptorString();
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]++(?:\\.[A-Za-z0-9_-]++)*+");
  private static final int MAX_ID_LENGTH = 200;

  private final Map<String, String> elements = new HashMap<>();
  private @Nullable String annotatedClass;

  /** Reads the annotation from one class file, if the class has it. */
  public void scan(byte[] classFile) throws IOException {
    if (!new String(classFile, StandardCharsets.ISO_8859_1).contains(DESCRIPTOR)) {
      return;
    }
    ClassFile parsed = ComponentCheck.parse(classFile);
    for (Attribute attribute : parsed.attributes) {
      if (attribute instanceof RuntimeInvisibleAnnotationsAttribute found) {
        for (AnnotationInfo annotation : found.annotations) {
          if (annotation.type.equals(DESCRIPTOR)) {
            readElements(parsed.this_class.replace('/', '.'), annotation);
          }
        }
      }
    }
  }

  /**
   * Returns the value of an element of the annotation, with an array's items joined by commas. The
   * result is empty if the element is blank or no class has the annotation.
   */
  public Optional<String> get(String element) {
    return Optional.ofNullable(elements.get(element)).filter(value -> !value.isBlank());
  }

  /** Returns the id, and throws unless it can serve as a symbolic name and a file name. */
  public static String checkId(String id) {
    if (id.length() > MAX_ID_LENGTH || !ID.matcher(id).matches()) {
      throw new MortiseException(
          "its id "
              + Messages.quote(id)
              + " must be letters, digits, _ and -, in parts joined by dots, and at most "
              + MAX_ID_LENGTH
              + " long.");
    }
    return id;
  }

  private void readElements(String className, AnnotationInfo annotation) {
    if (annotatedClass != null && !annotatedClass.equals(className)) {
      throw new MortiseException(
          "both "
              + annotatedClass
              + " and "
              + className
              + " have @Addon. Keep one add-on in one folder or JAR.");
    }
    annotatedClass = className;
    for (ElementValueInfo element : annotation.values) {
      elements.put(
          element.name,
          element.value instanceof Object[] several
              ? Stream.of(several).map(Object::toString).collect(joining(","))
              : element.value.toString());
    }
  }
}
