package mortise.wm.state;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import mortise.api.property.Property;
import mortise.data.document.PreferenceFiles;
import mortise.data.property.TypedStore;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.PlainValues;
import mortise.data.tree.Store;
import mortise.wm.loop.Redraws;
import mortise.wm.registry.Owner;
import org.jspecify.annotations.Nullable;

/** Loads, saves, exports and imports the preferences of the host and of all add-ons. */
public final class Preferences {
  /** The ids that no add-on may have, because the host keeps or exports its own data under them. */
  public static final Set<String> RESERVED_IDS =
      Set.of(
          ProfileSection.KEYMAP,
          ProfileSection.SHELF,
          HiddenItems.ID,
          PanelTabs.ID,
          Owner.APPLICATION);

  private final TypedStore typedStore;
  private final Store store;
  private final PreferenceFiles files;
  private final Redraws redraws;
  private final List<ProfileSection> sections = new CopyOnWriteArrayList<>();

  /**
   * While other hosts' changes are being taken over, the preferences with those changes. They are
   * saved already.
   */
  private @Nullable Node adopted;

  public Preferences(TypedStore typedStore, PreferenceFiles files, Redraws redraws) {
    this.typedStore = typedStore;
    this.store = typedStore.store();
    this.files = files;
    this.redraws = redraws;
  }

  /** Makes a file of the profile part of each export and import. Any thread may call this. */
  public void addSection(ProfileSection section) {
    sections.add(section);
  }

  /** The present value of one of the {@link HostSettings}. */
  public <T> T setting(Property<T> property) {
    return typedStore
        .preferences(TypedStore.HOST)
        .map(settings -> settings.get(property))
        .orElse(property.defaultValue());
  }

  /**
   * The stored text of {@link HostSettings#LANGUAGE}, read without a schema because every label
   * asks for it. The result is empty on any thread but the main loop.
   */
  public Optional<String> language() {
    return store.isOnOwningThread()
        ? Optional.of(
            Objects.toString(
                store.get(Store.PREFERENCES).child(TypedStore.HOST).get(HostSettings.LANGUAGE_NAME),
                ""))
        : Optional.empty();
  }

  /** Reads the profile's files into the store. */
  public void load() {
    store.replace(Store.PREFERENCES, files.load());
  }

  /** The folder of the preference files. */
  public Path folder() {
    return files.folder();
  }

  /**
   * Whether {@link #adoptChanges} may have anything to do. This is quick, and any thread may ask.
   */
  public boolean mayHaveChanged() {
    return files.mayHaveChanged();
  }

  /**
   * Takes over what other hosts or a person have changed in the files.
   *
   * @param transaction runs the change in a transaction, so that handlers learn of it
   */
  public void adoptChanges(Consumer<Runnable> transaction) {
    Change change = files.readChanges();
    if (!change.isEmpty()) {
      Node merged = change.applyTo(store.get(Store.PREFERENCES));
      adopted = merged;
      try {
        transaction.accept(() -> store.replace(Store.PREFERENCES, merged));
      } finally {
        adopted = null;
      }
    }
  }

  /** Saves the preferences that differ from those in an earlier snapshot of the store. */
  public void saveChangesSince(Node before) {
    Node old = adopted != null ? adopted : requireNonNull(Store.PREFERENCES.groupIn(before));
    Node now = store.get(Store.PREFERENCES);
    if (!old.equals(now)) {
      files.save(old, now);
    }
  }

  /** The saved preferences of every add-on and the content of every section, as maps by id. */
  public Object exportAll() {
    var all = new TreeMap<String, Object>();
    ((Map<?, ?>) PlainValues.of(files.readAll()))
        .forEach((id, values) -> all.put(id.toString(), values));
    sections.forEach(section -> all.put(section.id(), section.export().get()));
    return all;
  }

  /** Sets and saves what {@link #exportAll} gave. Preferences under other ids stay as they are. */
  public void importAll(Map<?, ?> plain) {
    for (ProfileSection section : sections) {
      if (plain.get(section.id()) instanceof Map<?, ?> content) {
        section.merge().accept(content);
      }
    }
    Node given = PlainValues.toNode(plain);
    for (ProfileSection section : sections) {
      given = given.without(section.id());
    }
    Node present = files.load();
    files.save(present, given);
    load();
    redraws.request();
  }

  /** Deletes an add-on's preferences. */
  public void purge(String addon) {
    files.delete(addon);
    store.replace(Store.PREFERENCES, store.get(Store.PREFERENCES).without(addon));
  }
}
