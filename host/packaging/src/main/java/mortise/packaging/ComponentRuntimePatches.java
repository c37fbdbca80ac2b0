package mortise.packaging;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.scr.impl.BundleComponentActivator;
import org.apache.felix.scr.impl.ComponentRegistry;
import org.apache.felix.scr.impl.inject.methods.BaseMethod;
import org.apache.felix.scr.impl.logger.ComponentLogger;
import org.apache.felix.scr.impl.manager.ComponentHolder;
import org.apache.felix.scr.impl.runtime.ServiceComponentRuntimeImpl;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/**
 * Makes Felix's component runtime read the description of a built-in component when it is first
 * asked for by name. A bundle's start then reads only those of its enabled components.
 */
@SuppressWarnings("NullAway.Init") // Felix's constructors set the fields.
final class ComponentRuntimePatches {
  /** The folder of a built-in bundle that has a file for each description that can wait. */
  static final String WAITING = "OSGI-INF/mortise-on-demand/";

  private ComponentRuntimePatches() {}

  /** Rewrites the entries of the component runtime's JAR. */
  static void apply(Map<String, byte[]> entries) throws IOException {
    Patching.apply(ComponentRuntimePatches.class, entries);
    ComponentParserPatch.apply(entries);
  }

  /** A description that is not known yet is looked for in its bundle. */
  @Patch(value = ServiceComponentRuntimeImpl.class, fieldPrefix = "")
  abstract static class LookUpWaiting {
    private ComponentRegistry componentRegistry;

    abstract @Nullable ComponentDescriptionDTO holderToDescription(ComponentHolder<?> holder);

    @Nullable ComponentDescriptionDTO getComponentDescriptionDTO(Bundle bundle, String name) {
      if (componentRegistry.getComponentHolder(bundle, name) == null) {
        List<ComponentHolder<?>> others = componentRegistry.getComponentHolders(bundle);
        if (!others.isEmpty()) {
          ((ReadWaiting) others.get(0).getActivator()).readWaiting(name);
        }
      }
      ComponentHolder<?> holder = componentRegistry.getComponentHolder(bundle, name);
      return holder == null ? null : holderToDescription(holder);
    }
  }

  /** The components of a bundle can be added to while it is active. */
  @Patch(value = BundleComponentActivator.class, adds = "readWaiting")
  abstract static class ReadWaiting {
    private Bundle bundle;
    private ComponentRegistry componentRegistry;
    private volatile List<ComponentHolder<?>> holders;

    abstract boolean isActive();

    abstract void loadDescriptor(URL description);

    public synchronized void readWaiting(String name) {
      if (isActive() && componentRegistry.getComponentHolder(bundle, name) == null) {
        URL description = bundle.getEntry(WAITING.concat(name).concat(".xml"));
        if (description != null) {
          // Another thread may be going through the list.
          holders = new CopyOnWriteArrayList<>(holders);
          loadDescriptor(description);
        }
      }
    }
  }

  /**
   * The search for a method such as {@code activate} ends at once if the class has none of that
   * name. Each of the possible signatures would otherwise cost an exception.
   */
  @Patch(BaseMethod.class)
  abstract static class AbsentMethods {
    public abstract @Nullable Method unpatched(
        Class<?> type,
        String name,
        Class<?>[] parameters,
        boolean mayBePrivate,
        boolean mayBeInPackage,
        ComponentLogger log);

    @Nullable Method getMethod(
        Class<?> type,
        String name,
        Class<?>[] parameters,
        boolean mayBePrivate,
        boolean mayBeInPackage,
        ComponentLogger log) {
      boolean mayExist = false;
      try {
        for (Method method : type.getDeclaredMethods()) {
          mayExist |= method.getName().equals(name);
        }
      } catch (LinkageError e) {
        // The runtime's own search reports this.
        mayExist = true;
      }
      return mayExist ? unpatched(type, name, parameters, mayBePrivate, mayBeInPackage, log) : null;
    }
  }
}
