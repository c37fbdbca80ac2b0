package mortise.packaging;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces lambdas and the generated methods of records with plain bytecode. Java otherwise links
 * each of them when it first runs, which takes a fifth of a start even with a class-data archive.
 */
final class Desugaring {
  private static final String CLASS = ".class";

  private Desugaring() {}

  /** Rewrites the classes of Mortise among the entries of a JAR, and adds the lambdas' classes. */
  static void apply(Map<String, byte[]> entries) {
    var classes = new TreeMap<String, ClassNode>();
    entries.forEach(
        (name, content) -> {
          if (name.startsWith("mortise/") && name.endsWith(CLASS)) {
            var type = new ClassNode();
            new ClassReader(content).accept(type, 0);
            classes.put(type.name, type);
          }
        });
    for (ClassNode type : classes.values()) {
      // A lambda's class joins the nest, so that it may call the private method with the lambda's
      // body.
      ClassNode nestHost =
          requireNonNull(classes.get(Objects.requireNonNullElse(type.nestHostClass, type.name)));
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
            int number = nestHost.nestMembers == null ? 0 : nestHost.nestMembers.size();
            var lambda = new LambdaClass(type.name + "$$Lambda$" + number, site);
            nestHost.visitNestMember(lambda.name());
            entries.put(lambda.name() + CLASS, lambda.toBytes(type.version, nestHost.name));
            method.instructions.set(site, lambda.factoryCall());
          } else if (instruction instanceof InvokeDynamicInsnNode site) {
            RecordMethods.replace(type.name, method, site);
          }
        }
      }
    }
    for (ClassNode type : classes.values()) {
      var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      entries.put(type.name + CLASS, writer.toByteArray());
    }
  }
}
