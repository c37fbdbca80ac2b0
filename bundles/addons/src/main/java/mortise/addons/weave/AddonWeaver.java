package mortise.addons.weave;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import mortise.base.AddonLocations;
import mortise.woven.ContextLoader;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Rewrites each class of an add-on as it loads, so that the JARs stay as they are. */
public final class AddonWeaver implements WeavingHook {
  private static final Logger LOG = LoggerFactory.getLogger(AddonWeaver.class);

  private final String profile;

  public AddonWeaver(Path profile) {
    this.profile = profile.toString();
  }

  @Override
  public void weave(WovenClass woven) {
    if (!AddonLocations.isAddon(woven.getBundleWiring().getBundle())) {
      return;
    }
    try {
      var reader = new ClassReader(woven.getBytes());
      var writer = new ClassWriter(reader, 0);
      var rewriter = new ClassRewriter(writer);
      reader.accept(rewriter, 0);
      woven.setBytes(writer.toByteArray());
      // DriverManager hands out only drivers whose classes the caller can load.
      if (rewriter.used.contains(CallRedirector.Use.JDBC)) {
        woven.getDynamicImports().add("*");
      }
      // AWT keeps the context class loader of the first thread that uses it. This call is enough
      // to be that first use, and opens no display.
      if (rewriter.used.contains(CallRedirector.Use.AWT)) {
        var unused = ContextLoader.callAsHost(ImageIO::getUseCache);
      }
    } catch (RuntimeException e) {
      // A method may be too large, or the class newer than ASM. It then runs as it is.
      LOG.info("The code of {} cannot be stopped: {}", woven.getClassName(), e.toString());
    }
  }

  private final class ClassRewriter extends ClassVisitor {
    private final Set<CallRedirector.Use> used = EnumSet.noneOf(CallRedirector.Use.class);
    private final Set<String> lifeCycleMethods = new HashSet<>();
    private String className = "";
    private int version;

    ClassRewriter(ClassWriter writer) {
      super(Opcodes.ASM9, writer);
    }

    @Override
    public void visit(
        int version,
        int access,
        String name,
        @Nullable String signature,
        @Nullable String superName,
        String[] interfaces) {
      this.className = name;
      this.version = version & 0xffff;
      lifeCycleMethods.addAll(List.of("activate", "deactivate"));
      if (List.of(interfaces).contains("org/osgi/framework/BundleActivator")) {
        lifeCycleMethods.addAll(List.of("<clinit>", "<init>", "start", "stop"));
      }
      super.visit(version, access, name, signature, superName, interfaces);
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      if (descriptor.startsWith(ContextLoaderSetter.COMPONENT_ANNOTATIONS)) {
        lifeCycleMethods.addAll(List.of("<clinit>", "<init>"));
      }
      return super.visitAnnotation(descriptor, visible);
    }

    @Override
    public MethodVisitor visitMethod(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        String @Nullable [] exceptions) {
      MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
      // Before Java 5, code could not name its own class as a constant.
      if (version >= Opcodes.V1_5) {
        method =
            new ContextLoaderSetter(
                method,
                className,
                name.equals("<init>"),
                lifeCycleMethods.contains(name),
                version >= Opcodes.V1_6);
      }
      return new CheckpointAdder(new CallRedirector(method, profile, used::add));
    }
  }
}
