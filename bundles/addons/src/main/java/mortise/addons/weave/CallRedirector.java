package mortise.addons.weave;

import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Replaces the calls that would not work in an add-on with calls of static methods that stand in
 * for them. A stand-in takes the receiver, if there is one, then the same arguments, and then one
 * more that says who is calling.
 */
final class CallRedirector extends MethodVisitor {
  /** A part of the JDK that needs preparing before a class that calls it runs. */
  enum Use {
    JDBC,
    AWT
  }

  private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";
  private static final String JDBC_DRIVERS = "mortise/woven/JdbcDrivers";

  private final String profile;
  private final Consumer<Use> uses;
  private int extraStack;

  CallRedirector(MethodVisitor next, String profile, Consumer<Use> uses) {
    super(Opcodes.ASM9, next);
    this.profile = profile;
    this.uses = uses;
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    var call = new Invocation(opcode, owner, name, descriptor);
    if (!redirect(call)) {
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
    if (owner.startsWith("java/awt/")
        || owner.startsWith("javax/swing/")
        || owner.startsWith("javax/imageio/")) {
      uses.accept(Use.AWT);
    }
  }

  @Override
  public void visitMaxs(int stack, int locals) {
    super.visitMaxs(stack + extraStack, locals);
  }

  private record Invocation(int opcode, String owner, String name, String descriptor) {}

  /** Writes what a call needs, and returns whether that has replaced the call. */
  private boolean redirect(Invocation call) {
    return switch (call.owner()) {
      case "java/lang/System", "java/lang/Runtime" -> redirectSystemCall(call);
      case "java/sql/DriverManager" -> redirectJdbcCall(call);
      case "java/util/ServiceLoader" ->
          call.name().equals("load")
              && call.descriptor().startsWith("(Ljava/lang/Class;")
              && replaceWithLookup(call, "mortise/woven/ServiceLoaders");
      case "org/osgi/framework/Bundle", "org/osgi/framework/BundleContext" ->
          redirectDataFile(call);
      default -> false;
    };
  }

  private boolean redirectSystemCall(Invocation call) {
    if (call.name().equals("exit") && call.opcode() == Opcodes.INVOKESTATIC) {
      callStatic("mortise/checkpoint/ExitCall", "exit", call.descriptor());
      return true;
    }
    return (call.name().equals("load") || call.name().equals("loadLibrary"))
        && replaceWithLookup(call, "mortise/woven/NativeLibraries");
  }

  private boolean redirectJdbcCall(Invocation call) {
    if (Set.of("getConnection", "getDriver", "getDrivers", "drivers").contains(call.name())) {
      uses.accept(Use.JDBC);
      pushLookup();
      callStatic(JDBC_DRIVERS, "load", "(" + LOOKUP + ")V");
    }
    return call.name().equals("registerDriver") && replaceWithLookup(call, JDBC_DRIVERS);
  }

  private boolean redirectDataFile(Invocation call) {
    if (!call.name().equals("getDataFile")) {
      return false;
    }
    extraStack = 1;
    super.visitLdcInsn(profile);
    callStandIn(call, "mortise/woven/DataFolders", "Ljava/lang/String;");
    return true;
  }

  private boolean replaceWithLookup(Invocation call, String standIn) {
    pushLookup();
    callStandIn(call, standIn, LOOKUP);
    return true;
  }

  private void pushLookup() {
    extraStack = 1;
    callStatic("java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP);
  }

  private void callStandIn(Invocation call, String standIn, String lastParameter) {
    String receiver = call.opcode() == Opcodes.INVOKESTATIC ? "" : "L" + call.owner() + ";";
    callStatic(
        standIn,
        call.name(),
        call.descriptor().replace("(", "(" + receiver).replace(")", lastParameter + ")"));
  }

  private void callStatic(String owner, String name, String descriptor) {
    super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }
}
