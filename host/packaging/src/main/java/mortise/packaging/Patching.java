package mortise.packaging;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Applies the {@link Patch} classes that are nested in one class to the entries of a JAR. */
final class Patching extends Remapper {
  private static final String UNPATCHED = "unpatched";

  private final Map<String, Patch> patches = new HashMap<>();

  private Patching(Class<?> outer) {
    super(Opcodes.ASM9);
    for (Class<?> nested : outer.getDeclaredClasses()) {
      patches.put(Type.getInternalName(nested), requireNonNull(nested.getAnnotation(Patch.class)));
    }
  }

  /**
   * Rewrites the classes concerned.
   *
   * @throws IllegalStateException if this version of the library does not have the members that a
   *     patch expects
   */
  static void apply(Class<?> outer, Map<String, byte[]> entries) throws IOException {
    var patching = new Patching(outer);
    for (Map.Entry<String, Patch> patch : patching.patches.entrySet()) {
      ClassNode source = patching.read(patch.getKey());
      var target = new ClassNode();
      new ClassReader(entries.get(source.name + ".class")).accept(target, 0);
      copyMembers(source, target, patch.getValue());
      var writer = new ClassWriter(0);
      target.accept(writer);
      entries.put(source.name + ".class", writer.toByteArray());
    }
  }

  @Override
  public String map(String type) {
    Patch patch = patches.get(type);
    return patch == null ? type : Type.getInternalName(patch.value());
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    Patch patch = patches.get(owner);
    return patch == null ? name : patch.fieldPrefix() + name;
  }

  /** Reads a patch as if it, and every other patch that it names, were the library's class. */
  private ClassNode read(String patch) throws IOException {
    var source = new ClassNode();
    try (InputStream in = requireNonNull(Patch.class.getResourceAsStream("/" + patch + ".class"))) {
      new ClassReader(in).accept(new ClassRemapper(source, this), ClassReader.SKIP_DEBUG);
    }
    return source;
  }

  private static void copyMembers(ClassNode source, ClassNode target, Patch patch) {
    for (FieldNode field : source.fields) {
      boolean found =
          target.fields.removeIf(old -> old.name.equals(field.name) && old.desc.equals(field.desc));
      check(found, field.name.substring(patch.fieldPrefix().length()), patch);
      target.fields.add(field);
    }
    source.methods.removeIf(method -> (method.name + method.desc).equals("<init>()V"));
    boolean keepsOriginal = source.methods.removeIf(method -> method.name.equals(UNPATCHED));
    for (MethodNode method : source.methods) {
      List<MethodNode> found =
          target.methods.stream()
              .filter(old -> old.name.equals(method.name) && old.desc.equals(method.desc))
              .toList();
      check(!found.isEmpty(), method.name, patch);
      if ((method.access & Opcodes.ACC_ABSTRACT) == 0) {
        found.forEach(old -> method.access = old.access);
        if (keepsOriginal) {
          found.forEach(old -> old.name = UNPATCHED);
        } else {
          target.methods.removeAll(found);
        }
        target.methods.add(method);
      }
    }
  }

  private static void check(boolean found, String member, Patch patch) {
    if (found == List.of(patch.adds()).contains(member)) {
      throw new IllegalStateException(
          "The patch of " + member + " does not fit this version of " + patch.value() + ".");
    }
  }
}
