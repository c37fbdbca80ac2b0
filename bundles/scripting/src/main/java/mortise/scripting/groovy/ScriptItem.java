package mortise.scripting.groovy;

import groovy.lang.GroovyObjectSupport;
import groovy.lang.MissingPropertyException;
import mortise.api.context.MortiseException;
import org.jspecify.annotations.Nullable;

/** A group or item, as a script sees it. Its properties are read and set in the document. */
public final class ScriptItem extends GroovyObjectSupport {
  final ValueAddress address;

  ScriptItem(ValueAddress address) {
    this.address = address;
  }

  /**
   * Reads a member. A failure becomes a {@link MissingPropertyException}, since only that makes
   * Groovy look the name up in the next scope, such as the owner of a closure.
   */
  static @Nullable Object memberOf(ValueAddress address, String name) {
    try {
      return MainLoopBridge.ask(access -> access.get(address.member(name)));
    } catch (MortiseException e) {
      throw new MissingPropertyException(e.getMessage());
    }
  }

  static void set(ValueAddress address, @Nullable Object value) {
    Object plain = ScriptValues.toPlain(value);
    var unused = MainLoopBridge.ask(access -> access.set(address, plain));
  }

  @Override
  public @Nullable Object getProperty(String name) {
    return memberOf(address, name);
  }

  @Override
  public void setProperty(String name, @Nullable Object value) {
    set(address.member(name), value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptItem item && address.equals(item.address);
  }

  @Override
  public int hashCode() {
    return address.hashCode();
  }

  @Override
  public String toString() {
    return MainLoopBridge.ask(access -> access.toJson(address));
  }
}
