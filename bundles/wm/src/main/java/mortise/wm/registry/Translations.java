package mortise.wm.registry;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.base.AddonLocations;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * Gives texts in the user's language. A text as it is written in the source is the key of its
 * translation. Any thread may use this.
 */
public final class Translations {
  /** The value of the language preference that stands for the operating system's language. */
  public static final String SYSTEM = "system";

  private static final String ELLIPSIS = "\u2026";

  private final BundleContext context;
  private final Map<Owner, Map<String, String>> byOwner = new WeakHashMap<>();
  private Supplier<Optional<String>> preference = Optional::empty;
  private Consumer<String> warnings = text -> {};
  private String language = "";

  /** The translations of all built-in bundles together, since they draw each other's labels. */
  private @Nullable Map<String, String> ofHost;

  Translations(BundleContext context) {
    this.context = context;
  }

  /** Sets where the language comes from. While the supplier gives none, the last one holds. */
  public synchronized void follow(Supplier<Optional<String>> source, Consumer<String> receiver) {
    preference = source;
    warnings = receiver;
  }

  /** Reads a language as people write it, such as de, de_AT or de-at. */
  public static Locale localeOf(String text) {
    return text.strip().equalsIgnoreCase(SYSTEM)
        ? Locale.getDefault(Locale.Category.DISPLAY)
        : Locale.forLanguageTag(text.strip().replaceFirst("[.@].*", "").replace('_', '-'));
  }

  /** The languages into which any installed bundle is translated. */
  public static List<Locale> languagesIn(BundleContext framework) {
    return Stream.of(framework.getBundles())
        .flatMap(TranslationFiles::languagesOf)
        .distinct()
        .sorted(Comparator.comparing(Locale::toLanguageTag))
        .toList();
  }

  /** Translates one of the host's own texts. */
  public synchronized String ofHost(String text) {
    return isOff() ? text : lookUp(hostTexts(), text).orElse(text);
  }

  /**
   * Translates an owner's text.
   *
   * @param alsoAsHost whether the host's translation counts if the owner has none
   */
  String of(Owner owner, String text, boolean alsoAsHost) {
    String wanted;
    Map<String, String> own;
    synchronized (this) {
      if (text.isEmpty() || isOff()) {
        return text;
      }
      wanted = language;
      own = byOwner.get(owner);
    }
    if (own == null) {
      // Asking for the bundle may install it, so no lock is held meanwhile.
      own =
          !owner.isRunning()
              ? Map.of()
              : TranslationFiles.read(owner.bundle(), localeOf(wanted), warnings);
      remember(owner, wanted, own);
    }
    return lookUp(own, text).orElseGet(() -> alsoAsHost ? ofHost(text) : text);
  }

  private synchronized void remember(Owner owner, String readFor, Map<String, String> texts) {
    if (readFor.equals(language)) {
      byOwner.put(owner, texts);
    }
  }

  /**
   * Takes over a change of the preference, and returns whether texts are shown as they are written.
   */
  private boolean isOff() {
    String wanted = preference.get().orElse(language);
    if (!wanted.equals(language)) {
      language = wanted;
      byOwner.clear();
      ofHost = null;
    }
    return language.isEmpty();
  }

  private Map<String, String> hostTexts() {
    if (ofHost == null) {
      var all = new HashMap<String, String>();
      // The application comes last, so it can reword the host.
      Stream.of(context.getBundles())
          .filter(bundle -> !AddonLocations.isAddon(bundle))
          .sorted(Comparator.comparing(bundle -> bundle.getBundleId() == 0))
          .forEach(
              bundle -> all.putAll(TranslationFiles.read(bundle, localeOf(language), warnings)));
      ofHost = all;
    }
    return ofHost;
  }

  /** A label that ends in an ellipsis shares the translation of the label without it. */
  private static Optional<String> lookUp(Map<String, String> texts, String text) {
    return Optional.ofNullable(texts.get(text))
        .or(
            () ->
                text.endsWith(ELLIPSIS)
                    ? Optional.ofNullable(texts.get(text.substring(0, text.length() - 1)))
                        .map(found -> found + ELLIPSIS)
                    : Optional.empty());
  }
}
