package mortise.wm.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.PropertyInfo;
import mortise.api.ui.Tool;
import mortise.data.json.Json;
import mortise.data.property.Cursor;
import mortise.data.property.PathTarget;
import mortise.data.property.PropertyCell;
import mortise.data.property.Structures;
import mortise.data.property.TypedStore;
import mortise.data.tree.Location;
import mortise.data.tree.Store;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Keeps each editor's active tool, and the settings of all tools. Both are interface state. */
public record Tools(Registry registry, TypedStore typedStore) {
  /** The first name in the paths of the settings. */
  public static final String PATH = "tools";

  private static final Location ACTIVE = Store.INTERFACE.member("active_tools");

  /** The tools that an editor offers, in order. */
  public List<Contribution<Tool>> of(String editor) {
    return registry.having(Role.TOOL, "editor", editor);
  }

  public boolean exists(String id) {
    return registry.find(Role.TOOL, id).isPresent();
  }

  /**
   * The editor's active tool. The choice is kept while the tool's add-on is off, so it outlasts a
   * reload.
   */
  public Optional<Contribution<Tool>> activeIn(String editor) {
    return typedStore.store().get(ACTIVE).get(editor) instanceof String id
        ? registry.find(Role.TOOL, id).filter(tool -> tool.text("editor").equals(editor))
        : Optional.empty();
  }

  public String activeIdIn(String editor) {
    return activeIn(editor).map(Contribution::id).orElse("");
  }

  /** Makes a tool active in an editor, or none if the id is empty. A transaction must be open. */
  public void activate(String editor, String id) {
    typedStore.store().update(ACTIVE, active -> active.with(editor, id));
  }

  public Cursor settingsOf(Contribution<Tool> tool) {
    return typedStore.interfaceState(
        Store.INTERFACE.member(PATH).member(tool.id()),
        registry.schemaOf(tool),
        PATH + "[" + Json.write(tool.id()) + "]");
  }

  /**
   * Adds a tool's settings to a call, as far as its operator has such arguments and the call leaves
   * them out. An id that is no tool's changes nothing.
   */
  public Call withSettings(String id, Call call) {
    Optional<Contribution<Tool>> tool = registry.find(Role.TOOL, id);
    if (tool.isEmpty() || registry.find(Role.OPERATOR, call.operator()).isEmpty()) {
      return call;
    }
    var settings = new LinkedHashMap<String, Object>();
    try {
      Set<String> arguments =
          registry.schemaOf(registry.require(Role.OPERATOR, call.operator())).properties().keySet();
      for (PropertyCell cell : settingsOf(tool.get()).cells()) {
        String name = cell.property().name();
        if (arguments.contains(name)
            && !call.arguments().containsKey(name)
            && !cell.isReadOnly()
            && !cell.property().has(PropertyInfo.Flag.HIDDEN)) {
          settings.put(name, Structures.exportWhole(cell));
        }
      }
    } catch (MortiseException fault) {
      registry.reportOnce(tool.get(), fault);
    }
    return call.setAll(settings);
  }

  public PathTarget place() {
    List<Contribution<Tool>> all = registry.all(Role.TOOL);
    return new PathTarget.Sequence(
        all.size(),
        index -> new PathTarget.Group(settingsOf(all.get(index))),
        id -> new PathTarget.Group(settingsOf(registry.require(Role.TOOL, id))),
        "");
  }
}
