package mortise.wm.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.wm.registry.Translations;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The host's own preferences, at the path {@code preferences}. */
@Component
public final class HostSettings implements AddonPreferences {
  public static final Property<Integer> UNDO_STEPS =
      Property.ofInt("undo_steps", 1000)
          .range(1, 1_000_000)
          .description("How many steps can be undone");
  public static final Property<Boolean> AUTOSAVE =
      Property.ofBoolean("autosave", true)
          .description("Keep a copy of unsaved work, to recover after a crash");
  public static final Property<Double> AUTOSAVE_DELAY =
      Property.ofFloat("autosave_delay", 60)
          .range(0, 86_400)
          .unit(Unit.TIME)
          .step(10)
          .description(
              "The least time between two complete copies. Each change is autosaved within a second");
  public static final Property<Boolean> KEEP_BACKUP =
      Property.ofBoolean("keep_backup", true)
          .description(
              "Keep the previous version of a document beside it, with a 1 after its name");

  public static final Property<Double> START_TIMEOUT =
      Property.ofFloat("start_timeout", 10)
          .range(0.1, 86_400)
          .unit(Unit.TIME)
          .step(1)
          .label("Time to Start")
          .description("How long an add-on may take to start or stop before it counts as hung");
  public static final Property<Double> NETWORK_TIMEOUT =
      Property.ofFloat("network_timeout", 20)
          .range(0.1, 3600)
          .unit(Unit.TIME)
          .step(1)
          .label("Time to Answer")
          .description("How long a repository's server may be silent");

  public static final Property<String> MAVEN_SETTINGS =
      Property.ofString("maven_settings", "")
          .filePath("xml")
          .description(
              "The settings with which add-ons' libraries are fetched, if not ~/.m2/settings.xml");

  /** The colours of the window. */
  public enum Theme {
    DARK,
    LIGHT
  }

  public static final Property<Theme> THEME = Property.ofEnum("theme", Theme.DARK);
  public static final Property<Double> UI_SCALE =
      Property.ofFloat("ui_scale", 1)
          .range(0.5, 4)
          .step(0.25)
          .precision(2)
          .label("Scale")
          .description("The size of text and controls, on top of the desktop's own scaling");

  static final String LANGUAGE_NAME = "language";

  /**
   * A language tag such as de or pt_BR, the word "system", or nothing for the labels as they are
   * written.
   */
  public static final Property<String> LANGUAGE =
      Property.ofString(LANGUAGE_NAME, "")
          .maxLength(40)
          .description("The language of labels. Commands and ids are the same in every language");

  private final BundleContext bundles;

  @Activate
  public HostSettings(BundleContext bundles) {
    this.bundles = bundles;
  }

  @Override
  public List<Property<?>> properties() {
    return List.of(
        THEME,
        UI_SCALE,
        LANGUAGE,
        UNDO_STEPS,
        AUTOSAVE,
        AUTOSAVE_DELAY,
        KEEP_BACKUP,
        START_TIMEOUT,
        NETWORK_TIMEOUT,
        MAVEN_SETTINGS);
  }

  @Override
  public void draw(Context context, Layout layout, Values preferences) {
    section(layout, "Interface")
        .ifPresent(
            body -> {
              body.prop(preferences, THEME).expand();
              body.prop(preferences, UI_SCALE);
              drawLanguages(context, body.heading(LANGUAGE.label()), preferences);
            });
    section(layout, "Undo and Files")
        .ifPresent(
            body ->
                body.props(
                    preferences, List.of(UNDO_STEPS, AUTOSAVE, AUTOSAVE_DELAY, KEEP_BACKUP)));
    section(layout, "Add-ons")
        .ifPresent(
            body ->
                body.props(preferences, List.of(START_TIMEOUT, NETWORK_TIMEOUT, MAVEN_SETTINGS)));
  }

  /** Draws a menu of the languages, each named in itself. */
  private void drawLanguages(Context context, Layout layout, Values preferences) {
    var names = new LinkedHashMap<String, String>();
    names.put("", "English");
    names.put(Translations.SYSTEM, context.translate("Same as the System"));
    Translations.languagesIn(bundles)
        .forEach(locale -> names.put(locale.toLanguageTag(), locale.getDisplayName(locale)));
    String present = preferences.get(LANGUAGE);
    Layout menu = layout.submenu(names.getOrDefault(present, present)).untranslated();
    names.forEach(
        (tag, name) ->
            menu.operator(
                    Call.of("wm.context_set")
                        .set("path", preferences.path(LANGUAGE))
                        .set("value", tag))
                .text(name)
                .tooltip(context.translate(LANGUAGE.description()))
                .checked(tag.equals(present)));
  }

  private static Optional<Layout> section(Layout layout, String title) {
    Fold fold = layout.fold("preferences.system." + title, true);
    fold.header().label(title);
    return fold.body();
  }
}
