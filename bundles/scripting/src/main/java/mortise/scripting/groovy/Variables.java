package mortise.scripting.groovy;

import groovy.lang.Binding;
import groovy.lang.MissingPropertyException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the names that a script has not declared: its own variables, {@code ops}, {@code out}
 * and the roots of paths.
 */
public final class Variables extends Binding {
  private final Printer printer = new Printer();
  private final PrintWriter out = new PrintWriter(printer);
  private Set<String> roots = Set.of();

  void setRoots(Set<String> roots) {
    this.roots = roots;
  }

  /** Prints the last line of output if no line break has ended it. */
  void flushOutput() {
    if (!printer.line.isEmpty()) {
      printer.write(new char[] {'\n'}, 0, 1);
    }
  }

  @Override
  public @Nullable Object getVariable(String name) {
    if (hasVariable(name)) {
      return super.getVariable(name);
    }
    if (name.equals("ops") || name.equals("out")) {
      return name.equals("ops") ? new ScriptOperators("") : out;
    }
    if (!roots.contains(name)) {
      throw new MissingPropertyException(name, Variables.class);
    }
    return MainLoopBridge.ask(access -> access.get(ValueAddress.of(name)));
  }

  @Override
  public void setVariable(String name, @Nullable Object value) {
    if (roots.contains(name)) {
      ScriptItem.set(ValueAddress.of(name), value);
    } else {
      super.setVariable(name, value);
    }
  }

  Set<String> roots() {
    return roots;
  }

  private static final class Printer extends Writer {
    final StringBuilder line = new StringBuilder();

    @Override
    public void write(char[] text, int from, int count) {
      for (int at = from; at < from + count; at++) {
        if (text[at] == '\n') {
          String whole = line.toString();
          line.setLength(0);
          var unused = MainLoopBridge.ask(access -> access.print(whole));
        } else if (text[at] != '\r') {
          line.append(text[at]);
        }
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
