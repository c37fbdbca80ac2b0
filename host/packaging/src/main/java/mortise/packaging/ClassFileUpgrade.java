package mortise.packaging;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Rewrites class files from before Java 6 in the format of Java 8. A class-data archive holds only
 * newer classes in verified form, so Java would verify the old ones at each start.
 */
final class ClassFileUpgrade {
  private ClassFileUpgrade() {}

  /** Rewrites the old classes of a library that needs no other. */
  static void apply(JarContents jar) throws IOException {
    try (var library = new URLClassLoader(new URL[] {jar.file().toUri().toURL()}, null)) {
      jar.entries()
          .replaceAll(
              (name, content) -> name.endsWith(".class") ? upgrade(content, library) : content);
    }
  }

  private static byte[] upgrade(byte[] content, ClassLoader library) {
    var type = new ClassNode();
    new ClassReader(content).accept(type, 0);
    if ((type.version & 0xFFFF) >= Opcodes.V1_6) {
      return content;
    }
    type.version = Opcodes.V1_8;
    var writer =
        new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
          @Override
          protected ClassLoader getClassLoader() {
            return library;
          }
        };
    type.accept(writer);
    return writer.toByteArray();
  }
}
