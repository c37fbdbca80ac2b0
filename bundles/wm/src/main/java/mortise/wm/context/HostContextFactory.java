package mortise.wm.context;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.data.file.PresetFiles;
import mortise.data.property.TypedStore;
import mortise.data.tree.Store;
import mortise.wm.call.LastOperation;
import mortise.wm.call.OperatorStack;
import mortise.wm.call.Polls;
import mortise.wm.document.DocumentFacts;
import mortise.wm.document.UserFiles;
import mortise.wm.layout.KeymapDescriptions;
import mortise.wm.loop.Reports;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;
import mortise.wm.state.ContextFactory;
import mortise.wm.state.Contexts;
import mortise.wm.state.InstalledAddons;
import mortise.wm.state.PathResolver;
import mortise.wm.time.Jobs;
import mortise.wm.time.Timers;
import mortise.wm.toolkit.Clipboard;
import mortise.wm.toolkit.Display;
import mortise.wm.transaction.Transactions;
import mortise.wm.window.UiLocations;
import mortise.woven.DataFolders;

/**
 * Makes the contexts that callbacks get, and holds the parts of the kernel to which a context
 * delegates.
 */
public record HostContextFactory(
    TypedStore typedStore,
    Registry registry,
    Reports reports,
    Optional<Display> display,
    Contexts contexts,
    PathResolver paths,
    InstalledAddons addons,
    PresetFiles presets,
    DataFolders dataFolders,
    Transactions transactions,
    UiLocations locations,
    LastOperation lastOperation,
    Polls polls,
    OperatorStack operatorStack,
    Timers timers,
    Jobs jobs,
    DocumentFacts documentFacts,
    UserFiles files,
    Clipboard clipboard,
    KeymapDescriptions keymapDescriptions)
    implements ContextFactory {
  @Override
  public Context create(Owner owner, Overrides overrides) {
    return new HostContext(this, owner, overrides, typedStore);
  }

  /** A context that holds the data as it is now, for another thread to read. */
  Context snapshot(Owner owner, Overrides overrides) {
    return new FrozenScope(this, overrides).contextOf(owner);
  }

  Store store() {
    return typedStore.store();
  }
}
