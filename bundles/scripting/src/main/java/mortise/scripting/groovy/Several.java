package mortise.scripting.groovy;

import groovy.lang.GroovyObject;
import groovy.lang.MetaClass;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/**
 * A collection, vector, colour or flag set, as a list. A collection is read as it is at each use.
 * The others keep the values that they were read with, so a script can put them back. Setting a
 * part changes the document too.
 */
public final class Several extends AbstractList<@Nullable Object> implements GroovyObject {
  private final Address address;
  private @Nullable List<?> parts;
  private MetaClass metaClass = InvokerHelper.getMetaClass(Several.class);

  Several(Address address, @Nullable List<?> parts) {
    this.address = address;
    this.parts = parts;
  }

  @Override
  public int size() {
    return parts != null ? parts.size() : Errands.ask(access -> access.size(address));
  }

  @Override
  public @Nullable Object get(int index) {
    return parts != null ? parts.get(index) : Errands.ask(access -> access.get(address.at(index)));
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object value) {
    Object old = get(index);
    change(address.at(index), value);
    return old;
  }

  /** Goes through the items that there are now, so a loop may remove them. */
  @Override
  public Iterator<@Nullable Object> iterator() {
    return Collections.<@Nullable Object>unmodifiableList(
            parts != null ? parts : Errands.ask(access -> access.items(address)))
        .iterator();
  }

  /** The item with a name. */
  public @Nullable Object getAt(String name) {
    return Errands.ask(access -> access.get(address.at(name)));
  }

  /** Sets the item or flag with a name. */
  public void putAt(String name, @Nullable Object value) {
    change(address.at(name), value);
  }

  /** A part by its letter, the length, or else that property of every item. */
  @Override
  public @Nullable Object getProperty(String name) {
    if (name.equals("length")) {
      return size();
    }
    if (parts == null) {
      return DefaultGroovyMethods.getAt((Collection<?>) this, name);
    }
    Object present = Item.memberOf(address, name);
    int index = Math.max("xyzw".indexOf(name), "rgba".indexOf(name));
    return index < 0 ? present : get(index);
  }

  @Override
  public void setProperty(String name, @Nullable Object value) {
    change(address.member(name), value);
  }

  @Override
  public MetaClass getMetaClass() {
    return metaClass;
  }

  @Override
  public void setMetaClass(MetaClass other) {
    metaClass = other;
  }

  private void change(Address part, @Nullable Object value) {
    Item.set(part, value);
    if (parts != null && Errands.ask(access -> access.get(address)) instanceof Several now) {
      parts = now.parts;
    }
  }
}
