package mortise.addons.source;

import mortise.api.context.MortiseException;

/** Tells whether the compiler's bundles are there. An application may leave them out. */
public final class OptionalCompiler {
  private OptionalCompiler() {}

  /**
   * Throws unless the compiler's classes and bnd's can be used.
   *
   * @param work what needs them, as the start of a cause
   */
  public static void require(String work) {
    try {
      Class.forName(
          "mortise.compiler.SourceCompiler", false, OptionalCompiler.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new MortiseException(
          work
              + " needs the artifact org.mortise:mortise.runtime.compiler, which this application does not have. Its developer can add it as a dependency.",
          e);
    }
  }
}
