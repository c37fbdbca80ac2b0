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
 * A collection, vector, colour or flag set, as a script's list. A collection is read from the
 * document at each use. The other kinds keep the values that they had when they were read, so a
 * script can restore them later. Setting an element also changes the document.
 */
public final class ScriptList extends AbstractList<@Nullable Object> implements GroovyObject {
  private final ValueAddress address;
  private @Nullable List<?> parts;
  private MetaClass metaClass = InvokerHelper.getMetaClass(ScriptList.class);

  ScriptList(ValueAddress address, @Nullable List<?> parts) {
    this.address = address;
    this.parts = parts;
  }

  @Override
  public int size() {
    return parts != null ? parts.size() : MainLoopBridge.ask(access -> access.size(address));
  }

  @Override
  public @Nullable Object get(int index) {
    return parts != null
        ? parts.get(index)
        : MainLoopBridge.ask(access -> access.get(address.at(index)));
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object value) {
    Object old = get(index);
    change(address.at(index), value);
    return old;
  }

  /** Iterates over a snapshot of the items, so a loop may remove them. */
  @Override
  public Iterator<@Nullable Object> iterator() {
    return Collections.<@Nullable Object>unmodifiableList(
            parts != null ? parts : MainLoopBridge.ask(access -> access.items(address)))
        .iterator();
  }

  /** The item with a name. */
  public @Nullable Object getAt(String name) {
    return MainLoopBridge.ask(access -> access.get(address.at(name)));
  }

  /** Sets the item or flag with a name. */
  public void putAt(String name, @Nullable Object value) {
    change(address.at(name), value);
  }

  /**
   * Returns the length, a component by its letter such as {@code x}, or for a collection that
   * property of every item.
   */
  @Override
  public @Nullable Object getProperty(String name) {
    if (name.equals("length")) {
      return size();
    }
    if (parts == null) {
      return DefaultGroovyMethods.getAt((Collection<?>) this, name);
    }
    Object present = ScriptItem.memberOf(address, name);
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

  private void change(ValueAddress part, @Nullable Object value) {
    ScriptItem.set(part, value);
    if (parts != null
        && MainLoopBridge.ask(access -> access.get(address)) instanceof ScriptList now) {
      parts = now.parts;
    }
  }
}
