package mortise.addons.source;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mortise.api.addon.Addon;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** Finds an add-on's {@code @Addon} in its class files, without loading or running any of them. */
public final class AddonAnnotation {
  private static final String DESCRIPTOR = Addon.class.descriptorString();
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]++(?:\\.[A-Za-z0-9_-]++)*+");
  private static final int MAX_ID_LENGTH = 200;

  private final Map<String, String> elements = new HashMap<>();
  private @Nullable String annotatedClass;

  /** Reads the annotation from one class file, if the class has it. */
  public void scan(byte[] classFile) {
    if (!new String(classFile, StandardCharsets.ISO_8859_1).contains(DESCRIPTOR)) {
      return;
    }
    var reader = new ClassReader(classFile);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            if (!descriptor.equals(DESCRIPTOR)) {
              return null;
            }
            requireOnly(reader.getClassName().replace('/', '.'));
            return new ElementReader("");
          }
        },
        ClassReader.SKIP_CODE);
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

  private void requireOnly(String className) {
    if (annotatedClass != null && !annotatedClass.equals(className)) {
      throw new MortiseException(
          "both "
              + annotatedClass
              + " and "
              + className
              + " have @Addon. Keep one add-on in one folder or JAR.");
    }
    annotatedClass = className;
  }

  /** Reads the annotation's elements, or the items of one element that is an array. */
  private final class ElementReader extends AnnotationVisitor {
    private final String array;

    ElementReader(String array) {
      super(Opcodes.ASM9);
      this.array = array;
    }

    @Override
    public void visit(@Nullable String name, Object value) {
      if (name != null) {
        elements.put(name, value.toString());
      } else {
        elements.merge(array, value.toString(), (earlier, item) -> earlier + "," + item);
      }
    }

    @Override
    public AnnotationVisitor visitArray(String name) {
      return new ElementReader(name);
    }
  }
}
