package mortise.packaging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mortise.woven.ComponentXml;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes Felix's component runtime find and parse descriptions with {@link ComponentXml}. The
 * runtime has no setting for its parser, other than Java's own, which would change the parser of
 * every add-on and of the application too.
 */
final class ComponentParserPatch {
  private static final String CLASS = "org/apache/felix/scr/impl/BundleComponentActivator.class";
  private static final String FACTORY = "javax/xml/parsers/SAXParserFactory";
  private static final String PARSER = "javax/xml/parsers/SAXParser";

  private ComponentParserPatch() {}

  /** Rewrites the one class concerned among the entries of the component runtime's JAR. */
  static void apply(Map<String, byte[]> entries) {
    var type = new ClassNode();
    new ClassReader(entries.get(CLASS)).accept(type, 0);
    var replaced = new ArrayList<String>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode call
            && (List.of(FACTORY, PARSER).contains(call.owner) || call.name.equals("findEntries"))) {
          replaced.add(call.name);
          replace(method, call);
        }
      }
    }
    if (!replaced.equals(
        List.of("findEntries", "newInstance", "setNamespaceAware", "newSAXParser", "parse"))) {
      throw new IllegalStateException(
          "This version of the component runtime reads descriptions in another way: " + replaced);
    }
    var writer = new ClassWriter(0);
    type.accept(writer);
    entries.put(CLASS, writer.toByteArray());
  }

  /** Null takes the place of the factory and of the parser. */
  private static void replace(MethodNode method, MethodInsnNode call) {
    switch (call.name) {
      case "newInstance" -> method.instructions.set(call, new InsnNode(Opcodes.ACONST_NULL));
      case "setNamespaceAware" -> method.instructions.set(call, new InsnNode(Opcodes.POP2));
      case "parse" -> {
        method.instructions.insert(call, new InsnNode(Opcodes.POP));
        redirect(call, call.desc);
      }
      case "findEntries" -> redirect(call, call.desc.replace("(", "(L" + call.owner + ";"));
      default -> method.instructions.remove(call);
    }
  }

  private static void redirect(MethodInsnNode call, String descriptor) {
    call.setOpcode(Opcodes.INVOKESTATIC);
    call.itf = false;
    call.owner = Type.getInternalName(ComponentXml.class);
    call.desc = descriptor;
  }
}
