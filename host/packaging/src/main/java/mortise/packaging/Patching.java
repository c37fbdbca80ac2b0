package mortise.packaging;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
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

/** Copies the methods of a {@link Patch} into a library's class. */
final class Patching {
  private Patching() {}

  /**
   * Rewrites the class concerned among the entries of a JAR.
   *
   * @throws IllegalStateException if the class lacks a method that the patch replaces
   */
  static void apply(Class<?> patch, Map<String, byte[]> entries) throws IOException {
    String name = Type.getInternalName(requireNonNull(patch.getAnnotation(Patch.class)).value());
    var target = new ClassNode();
    new ClassReader(entries.get(name + ".class")).accept(target, 0);
    ClassNode source = readAs(patch, name);
    for (FieldNode field : source.fields) {
      if (target.fields.stream().noneMatch(existing -> existing.name.equals(field.name))) {
        target.fields.add(field);
      }
    }
    for (MethodNode method : source.methods) {
      if (!(method.name + method.desc).equals("<init>()V")) {
        replace(target, method);
      }
    }
    var writer = new ClassWriter(0);
    target.accept(writer);
    entries.put(name + ".class", writer.toByteArray());
  }

  private static void replace(ClassNode target, MethodNode method) {
    MethodNode original =
        target.methods.stream()
            .filter(one -> one.name.equals(method.name) && one.desc.equals(method.desc))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "This version of " + target.name + " has no method " + method.name + "."));
    method.access = original.access;
    target.methods.set(target.methods.indexOf(original), method);
  }

  /** Reads a patch as if it were the class of the given name. */
  private static ClassNode readAs(Class<?> patch, String name) throws IOException {
    String own = Type.getInternalName(patch);
    var renaming =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String type) {
            return type.equals(own) ? name : type;
          }

          @Override
          public String mapFieldName(String owner, String field, String descriptor) {
            return owner.equals(own) ? "m_" + field : field;
          }
        };
    var source = new ClassNode();
    try (InputStream in = requireNonNull(patch.getResourceAsStream("/" + own + ".class"))) {
      new ClassReader(in).accept(new ClassRemapper(source, renaming), ClassReader.SKIP_DEBUG);
    }
    return source;
  }
}
