package mortise.scripting.groovy;

import groovy.lang.GroovyObjectSupport;
import groovy.lang.MissingPropertyException;
import mortise.api.context.MortiseException;
import org.jspecify.annotations.Nullable;

/** A group or item, as a script sees it. Its properties are read and set in the document. */
public final class Item extends GroovyObjectSupport {
  final Address address;

  Item(Address address) {
    this.address = address;
  }

  /** Groovy tries the next owner of a name only after this kind of failure. */
  static @Nullable Object memberOf(Address address, String name) {
    try {
      return Errands.ask(access -> access.get(address.member(name)));
    } catch (MortiseException e) {
      throw new MissingPropertyException(e.getMessage());
    }
  }

  static void set(Address address, @Nullable Object value) {
    Object plain = Plain.of(value);
    var unused = Errands.ask(access -> access.set(address, plain));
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
    return other instanceof Item item && address.equals(item.address);
  }

  @Override
  public int hashCode() {
    return address.hashCode();
  }

  @Override
  public String toString() {
    return Errands.ask(access -> access.show(address));
  }
}
