package mortise.wm.layout;

import mortise.data.file.PresetFiles;
import mortise.data.property.TypedStore;
import mortise.data.tree.Store;
import mortise.wm.call.Polls;
import mortise.wm.keymap.Keymaps;
import mortise.wm.registry.Registry;
import mortise.wm.state.Contexts;
import mortise.wm.state.HiddenItems;
import mortise.wm.state.PanelTabs;
import mortise.wm.window.Tools;

/** The parts of the kernel that are read while a draw function runs. */
public record DrawingSources(
    Registry registry,
    TypedStore typedStore,
    Contexts contexts,
    Polls polls,
    Keymaps keymaps,
    PresetFiles presets,
    HiddenItems hiddenItems,
    PanelTabs panelTabs,
    Tools tools,
    ListStates lists,
    ShortcutRows shortcutRows) {
  Store store() {
    return typedStore.store();
  }
}
