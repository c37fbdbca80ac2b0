package mortise.wm.registry;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.conventions.Names;
import mortise.data.property.SchemaOwner;
import mortise.wm.loop.CommandHints;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * One service in one {@link Role}. Its class is loaded and its component created on first use.
 * Until then the component may be disabled, and its bundle not even started or installed. Such a
 * contribution is called expected, and is known only by its service properties.
 */
public final class Contribution<T> implements SchemaOwner {
  static final String COMPONENT = "component.name";

  private final Role<T> role;
  private final long serial;
  private final String location;
  private final String symbolicName;
  private final Map<String, Object> expectedProperties;
  private final OnDemandComponents components;
  private final Set<String> reported = new HashSet<>();
  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private volatile @Nullable ServiceReference<?> reference;
  private volatile @Nullable String id;
  private @Nullable T instance;
  private @Nullable Object declaration;
  private @Nullable List<Contribution<?>> implied;
  private volatile @Nullable Owner owner;

  /** Why the code is no longer asked to draw or poll; null unless it has had to be stopped. */
  private volatile @Nullable String barred;

  Contribution(
      Role<T> role,
      long serial,
      String location,
      String symbolicName,
      Map<String, Object> expectedProperties,
      OnDemandComponents components) {
    this.role = role;
    this.serial = serial;
    this.location = location;
    this.symbolicName = symbolicName;
    this.expectedProperties = expectedProperties;
    this.components = components;
  }

  public Owner owner() {
    return requireNonNull(owner, "The contribution is not admitted.");
  }

  public String id() {
    String known = id;
    if (known == null) {
      known = text("id");
      if (known.isEmpty()
          && role.equals(Role.OPERATOR)
          && property(COMPONENT) instanceof String component) {
        known = Names.operatorId(symbolicName, component);
      }
      id = known;
    }
    return known;
  }

  /** Returns the label as it is written, which names undo steps and is printed by commands. */
  public String label() {
    String given = text("label");
    return given.isEmpty() ? Names.label(Objects.toString(property(COMPONENT), id())) : given;
  }

  /** Returns the label in the user's language. */
  public String shownLabel() {
    return owner().translateDeclared(label());
  }

  /** Returns a text of the role's annotation in the user's language. */
  public String shown(String element) {
    return owner().translateDeclared(text(element));
  }

  /** Returns an element of the role's annotation as text; empty if the element is absent. */
  public String text(String element) {
    // A service's properties are slow to look up, since their names ignore case.
    return isExpected()
        ? Objects.toString(expectedProperties.get(role.key(element)), "")
        : texts.computeIfAbsent(element, first -> Objects.toString(property(role.key(first)), ""));
  }

  /** A boolean element of the role's annotation. */
  public boolean flag(String element) {
    return Boolean.parseBoolean(text(element));
  }

  /** Whether the service is registered under an interface. This loads no class. */
  public boolean offers(Class<?> type) {
    return List.of((String[]) requireNonNull(property(Constants.OBJECTCLASS)))
        .contains(type.getName());
  }

  /** An array element of the role's annotation. */
  public List<String> texts(String element) {
    Object value = property(role.key(element));
    return value instanceof String[] several
        ? List.of(several)
        : value == null ? List.of() : List.of(value.toString());
  }

  /** Returns the id. If there is none, returns the simple name of the component's class. */
  public String name() {
    String component = Objects.toString(property(COMPONENT), "a service");
    return id().isEmpty()
        ? component.substring(component.lastIndexOf('.') + 1).replace('$', '.')
        : id();
  }

  /**
   * Runs the contribution's code.
   *
   * @throws MortiseException if the code throws anything; the message names the add-on and the line
   */
  public <R> R use(Function<T, R> code) {
    requireNotBarred();
    try {
      T created = instance();
      return call(() -> code.apply(created));
    } catch (Throwable thrown) {
      throw fault(thrown);
    }
  }

  @Override
  public <R> R call(Supplier<R> code) {
    requireNotBarred();
    return owner().call(this::label, code);
  }

  /** Like {@link #use}, and counts the time as the add-on's drawing. */
  public <R> R draw(Function<T, R> code) {
    return use(
        created -> {
          long start = System.nanoTime();
          try {
            return code.apply(created);
          } finally {
            owner().guard().drew(System.nanoTime() - start);
          }
        });
  }

  /**
   * Returns what the contribution declares, such as its schema. The contribution is asked only
   * once, and the answer is cached.
   */
  public <D> D declaration(Class<D> type, Function<T, D> ask) {
    if (declaration == null) {
      declaration = use(ask);
    }
    return type.cast(declaration);
  }

  /**
   * Returns the cached {@link #declaration}, if there is one. This runs none of the add-on's code.
   */
  public <D> Optional<D> declared(Class<D> type) {
    return Optional.ofNullable(declaration).map(type::cast);
  }

  /**
   * Returns the service object. The first call starts the bundle and enables the component if need
   * be, and creates the component.
   */
  public T instance() {
    if (instance == null && isExpected()) {
      components.enable(owner().bundle(), String.valueOf(property(COMPONENT)));
    }
    ServiceReference<?> service = reference;
    if (instance == null && service != null) {
      Supplier<Optional<T>> creation =
          () -> Optional.ofNullable(role.service.cast(components.serviceOf(service)));
      boolean exists = property(COMPONENT) == null || service.getUsingBundles() != null;
      instance = (exists ? creation.get() : owner().guard().create(creation)).orElse(null);
    }
    if (instance == null) {
      throw new MortiseException(
          "The "
              + role.noun
              + " "
              + name()
              + " of "
              + owner()
              + " could not be created."
              + CommandHints.of("%s says why.", "addon list"));
    }
    return instance;
  }

  @Override
  public MortiseException fault(Throwable thrown) {
    MortiseException fault = owner().fault(name(), thrown);
    if (thrown instanceof StoppedCall stopped && stopped.barsCode) {
      barred = fault.getMessage();
    }
    return fault;
  }

  /** Returns the ids of the menus, panels and headers that this draw function adds to. */
  public List<String> targets() {
    return Stream.of("append", "prepend").flatMap(side -> texts(side).stream()).toList();
  }

  /** Describes the contribution for the user. */
  public String describe() {
    List<String> targets = targets();
    return role.noun
        + " "
        + name()
        + (targets.isEmpty() ? "" : " on " + String.join(", ", targets));
  }

  @Override
  public String describeGroup() {
    return (id().isEmpty() ? "the " + role.noun : Messages.quote(id())) + " of " + owner();
  }

  public Role<T> role() {
    return role;
  }

  /**
   * Returns the contributions that this one's annotation stands for. They live as long as it does.
   */
  synchronized List<Contribution<?>> implied() {
    if (implied == null) {
      implied = ImpliedContributions.of(this);
    }
    return implied;
  }

  /**
   * Makes a contribution that has this one's component and bundle, and whose code is the host's.
   */
  <U> Contribution<U> implying(Role<U> other, Map<String, Object> properties, U code) {
    var all = new HashMap<>(properties);
    all.put(COMPONENT, Objects.toString(property(COMPONENT), id()));
    var made = new Contribution<>(other, serial, location, symbolicName, all, components);
    made.instance = code;
    return made;
  }

  boolean hasService(ServiceReference<?> service) {
    return service.equals(reference);
  }

  boolean isExpected() {
    return reference == null;
  }

  boolean isOfComponent(@Nullable Object component) {
    return component != null && component.equals(property(COMPONENT));
  }

  /** Attaches the service. This is called again whenever the service's properties change. */
  void bind(ServiceReference<?> service) {
    reference = service;
    texts.clear();
    id = null;
  }

  String location() {
    return location;
  }

  int order() {
    return property(role.key("order")) instanceof Integer order ? order : 0;
  }

  /**
   * Returns a number that identifies the contribution without keeping its classes alive. Earlier
   * contributions have lower numbers.
   */
  public long serial() {
    return serial;
  }

  void setOwner(Owner admitted) {
    owner = admitted;
  }

  /**
   * Notes a kind of problem, and returns whether it is new. Kinds are compared because the messages
   * may differ each time.
   */
  boolean isFirstReportOf(String kind) {
    return reported.add(kind);
  }

  private void requireNotBarred() {
    String reason = barred;
    if (reason != null && owner().isReading()) {
      throw new MortiseException(reason, new StoppedCall("earlier", false));
    }
  }

  private @Nullable Object property(String key) {
    ServiceReference<?> service = reference;
    return service == null ? expectedProperties.get(key) : service.getProperty(key);
  }
}
