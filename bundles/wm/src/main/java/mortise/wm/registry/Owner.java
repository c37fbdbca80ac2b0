package mortise.wm.registry;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.base.AddonLocations;
import mortise.base.LaunchProperties;
import mortise.checkpoint.ThreadStop;
import mortise.woven.ContextLoader;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * The owner of contributions: a built-in bundle, or an add-on from the time it starts until it
 * stops. A reloaded add-on gets a new owner.
 */
public final class Owner {

  /** The id of the program that has started the host, which contributes from its class path. */
  public static final String APPLICATION = "application";

  /**
   * The manifest header with which a built-in bundle contributes under the id and name of another.
   * Users' keymap edits store the owner's id, so it must stay the same when code moves between
   * bundles.
   */
  private static final String OWNER_HEADER = "Mortise-Owner";

  private final String id;
  private final String name;
  private final String version;
  private final String location;
  private final Supplier<Bundle> bundle;
  private final AddonGuard guard;
  private final CallMonitor monitor;
  private final boolean builtIn;
  private volatile boolean withdrawn;
  private volatile @Nullable Translations translations;

  /**
   * Creates an owner.
   *
   * @param bundle gives the bundle, and first installs it at {@code location} if it is not
   *     installed yet
   */
  public Owner(
      String id,
      String name,
      String version,
      String location,
      Supplier<Bundle> bundle,
      AddonGuard guard,
      CallMonitor monitor) {
    this.monitor = monitor;
    this.location = location;
    this.version = version;
    this.guard = guard;
    this.id = id;
    this.name = name;
    this.bundle = bundle;
    this.builtIn = !AddonLocations.isAddon(location);
  }

  /** The name of the program that has started the host. */
  public static String nameOfApplication(BundleContext context) {
    return Objects.requireNonNullElse(context.getProperty(LaunchProperties.NAME), "Mortise");
  }

  static Owner ofBuiltIn(Bundle bundle, BundleContext context, CallMonitor monitor) {
    if (bundle.getBundleId() == 0) {
      return new Owner(
          APPLICATION,
          nameOfApplication(context),
          "0.0.0",
          bundle.getLocation(),
          () -> bundle,
          AddonGuard.NONE,
          monitor);
    }
    Bundle named = namedAfter(bundle, context);
    String id = Objects.requireNonNullElse(named.getSymbolicName(), named.getLocation());
    return new Owner(
        id,
        Objects.requireNonNullElse(named.getHeaders("").get(Constants.BUNDLE_NAME), id),
        bundle.getVersion().toString(),
        bundle.getLocation(),
        () -> bundle,
        AddonGuard.NONE,
        monitor);
  }

  private static Bundle namedAfter(Bundle bundle, BundleContext context) {
    String other = bundle.getHeaders("").get(OWNER_HEADER);
    return other == null
        ? bundle
        : Stream.of(context.getBundles())
            .filter(candidate -> other.equals(candidate.getSymbolicName()))
            .findFirst()
            .orElse(bundle);
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  public String version() {
    return version;
  }

  public boolean builtIn() {
    return builtIn;
  }

  /** Whether the owner's code may still be called. Any thread may ask. */
  public boolean isRunning() {
    return !withdrawn;
  }

  public void requireRunning() {
    if (withdrawn) {
      throw new MortiseException(
          "This context is of " + this + ", which has been disabled or reloaded.");
    }
  }

  /**
   * Records that the owner's code threw, and returns an exception with a message for the user.
   *
   * @param part names the code that threw, such as an operator's id
   * @throws ThreadStop.Signal if that is what was thrown. An outer call is being stopped, and this
   *     owner is not at fault.
   */
  public MortiseException fault(String part, Throwable thrown) {
    if (thrown instanceof ThreadStop.Signal signal) {
      throw signal;
    }
    if (thrown instanceof StoppedCall stopped) {
      String outcome =
          "was stopped "
              + stopped.getMessage()
              + (builtIn ? "" : Faults.placeIn(bundle(), List.of(stopped.getStackTrace())));
      guard.faulted(part + ": it " + outcome);
      return new MortiseException(
          part
              + (builtIn ? "" : " of " + this)
              + " "
              + outcome
              + (stopped.barsCode
                  ? ". It is not called again until the add-on is reloaded."
                  : ". Its changes were rolled back."),
          thrown);
    }
    String cause =
        guard.hasBundle() ? Faults.describe(thrown, bundle()) : String.valueOf(thrown.getMessage());
    guard.faulted(part + ": " + cause);
    return new MortiseException(part + " of " + this + " failed: " + cause, thrown);
  }

  /** Runs some of the owner's code. Anything that the code throws is wrapped by {@link #fault}. */
  public void run(String part, Runnable code) {
    try {
      var unused =
          call(
              () -> part,
              () -> {
                code.run();
                return true;
              });
    } catch (Throwable thrown) {
      throw fault(part, thrown);
    }
  }

  /**
   * Runs some of the owner's code, so that it can be stopped. Every callback of an add-on goes
   * through here. The caller passes what this throws to {@link #fault}.
   *
   * @param label names the code in the notice that the window shows if the code takes long
   */
  public <T> T call(Supplier<String> label, Supplier<T> code) {
    boolean reading = monitor.isReading();
    return builtIn && reading
        ? code.get()
        : monitor.run(
            this,
            label,
            reading,
            () -> ContextLoader.callWith(guard.classLoader(), () -> guard.call(code)));
  }

  /**
   * Returns a text that the owner's code has given, in the user's language. The text may come from
   * the user, so an add-on's gets only the add-on's own translations. Any thread may call this.
   */
  public String translate(String text) {
    return translate(text, builtIn && !id.equals(APPLICATION));
  }

  public EnumItem translate(EnumItem item) {
    return new EnumItem(
        item.id(), translate(item.label()), item.icon(), translate(item.description()));
  }

  /**
   * Like {@link #translate(String)}, for a label that is part of a declaration. The owner may have
   * taken that from the host, so the host's translations count too.
   */
  public String translateDeclared(String text) {
    return translate(text, true);
  }

  private String translate(String text, boolean alsoAsHost) {
    Translations known = translations;
    return known == null ? text : known.of(this, text, alsoAsHost);
  }

  Owner translatedBy(Translations source) {
    translations = source;
    return this;
  }

  /** The context class loader for the owner's code. */
  public @Nullable ClassLoader classLoader() {
    return guard.classLoader();
  }

  /** Whether code that is called now may only read. */
  boolean isReading() {
    return monitor.isReading();
  }

  @Override
  public String toString() {
    return name.equals(id) ? id : name + " (" + id + ")";
  }

  Bundle bundle() {
    return bundle.get();
  }

  String location() {
    return location;
  }

  AddonGuard guard() {
    return guard;
  }

  void withdraw() {
    withdrawn = true;
  }
}
