package mortise.wm.registry;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.data.Author;
import mortise.naming.Names;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** One service in one role. Its class is loaded, and its component made, on first use. */
public final class Contribution<T> implements Author {
  private static final String COMPONENT = "component.name";

  private final Role<T> role;
  private final ServiceReference<?> reference;
  private final BundleContext context;
  private final Bundle bundle;
  private final Set<String> reported = new HashSet<>();
  private @Nullable T instance;
  private @Nullable Object declaration;
  private volatile @Nullable Owner owner;

  Contribution(Role<T> role, ServiceReference<?> reference, Bundle bundle, BundleContext context) {
    this.role = role;
    this.reference = reference;
    this.bundle = bundle;
    this.context = context;
  }

  public Owner owner() {
    return requireNonNull(owner, "The contribution is not admitted.");
  }

  public String id() {
    String given = text("id");
    return given.isEmpty()
            && role.equals(Role.OPERATOR)
            && reference.getProperty(COMPONENT) instanceof String component
        ? Names.operatorId(bundle.getSymbolicName(), component)
        : given;
  }

  /** The text that people see for it. */
  public String label() {
    String given = text("label");
    return given.isEmpty()
        ? Names.label(Objects.toString(reference.getProperty(COMPONENT), id()))
        : given;
  }

  /** An element of the role's annotation; empty if absent. */
  public String text(String element) {
    return Objects.toString(reference.getProperty(role.prefix + element), "");
  }

  /** A boolean element of the role's annotation. */
  public boolean flag(String element) {
    return Boolean.parseBoolean(text(element));
  }

  /** Whether the service is registered under an interface. This loads no class. */
  public boolean offers(Class<?> type) {
    return List.of((String[]) reference.getProperty(Constants.OBJECTCLASS))
        .contains(type.getName());
  }

  /** An array element of the role's annotation. */
  public List<String> texts(String element) {
    Object value = reference.getProperty(role.prefix + element);
    return value instanceof String[] several
        ? List.of(several)
        : value == null ? List.of() : List.of(value.toString());
  }

  /** The id, or for a role that has none the component's class. */
  public String name() {
    String component = Objects.toString(reference.getProperty(COMPONENT), "a service");
    return id().isEmpty()
        ? component.substring(component.lastIndexOf('.') + 1).replace('$', '.')
        : id();
  }

  /**
   * Runs the contribution's code.
   *
   * @throws MortiseException whatever the code threw, naming the add-on and the line
   */
  public <R> R use(Function<T, R> code) {
    try {
      T created = instance();
      return owner().keeper().call(() -> code.apply(created));
    } catch (Throwable thrown) {
      throw fault(thrown);
    }
  }

  /** Like {@link #use}, and counts the time as the add-on's drawing. */
  public <R> R draw(Function<T, R> code) {
    return use(
        created -> {
          long start = System.nanoTime();
          try {
            return code.apply(created);
          } finally {
            owner().keeper().drew(System.nanoTime() - start);
          }
        });
  }

  /** What the contribution declares, such as its schema. It is asked once. */
  public <D> D declaration(Class<D> type, Function<T, D> ask) {
    if (declaration == null) {
      declaration = use(ask);
    }
    return type.cast(declaration);
  }

  /** What it has declared, if it has been asked. This runs none of its code. */
  public <D> Optional<D> declared(Class<D> type) {
    return Optional.ofNullable(declaration).map(type::cast);
  }

  public T instance() {
    if (instance == null) {
      Supplier<Optional<T>> creation =
          () -> Optional.ofNullable(role.service.cast(context.getService(reference)));
      boolean exists =
          reference.getProperty(COMPONENT) == null || reference.getUsingBundles() != null;
      instance = (exists ? creation.get() : owner().keeper().create(creation)).orElse(null);
    }
    if (instance == null) {
      throw new MortiseException(
          "The "
              + role.noun
              + " "
              + name()
              + " of "
              + owner()
              + " could not be created. \"mortise addon list\" says why.");
    }
    return instance;
  }

  @Override
  public MortiseException fault(Throwable thrown) {
    return owner().fault(name(), thrown);
  }

  /** The menus, panels and headers that it adds to. */
  public List<String> targets() {
    return Stream.of("append", "prepend").flatMap(side -> texts(side).stream()).toList();
  }

  /** What it is, in words for the user. */
  public String describe() {
    List<String> targets = targets();
    return role.noun
        + " "
        + name()
        + (targets.isEmpty() ? "" : " on " + String.join(", ", targets));
  }

  public Role<T> role() {
    return role;
  }

  boolean is(ServiceReference<?> service) {
    return reference.equals(service);
  }

  Bundle bundle() {
    return bundle;
  }

  int order() {
    return reference.getProperty(role.prefix + "order") instanceof Integer order ? order : 0;
  }

  /** Tells it from every other service, and holds none of its classes. */
  public long serial() {
    return (Long) reference.getProperty(Constants.SERVICE_ID);
  }

  void ownedBy(Owner admitted) {
    owner = admitted;
  }

  /** Whether this is the first time for such a problem. Messages may differ each time. */
  boolean isNews(String kind) {
    return reported.add(kind);
  }
}
