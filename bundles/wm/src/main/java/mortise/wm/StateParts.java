package mortise.wm;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import mortise.data.document.PreferenceFiles;
import mortise.data.file.PresetFiles;
import mortise.data.property.TypedStore;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.QuitSignal;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.registry.CallMonitor;
import mortise.wm.registry.HangDetector;
import mortise.wm.registry.HangRecord;
import mortise.wm.registry.Registry;
import mortise.wm.state.Contexts;
import mortise.wm.state.HiddenItems;
import mortise.wm.state.InstalledAddons;
import mortise.wm.state.LiveScope;
import mortise.wm.state.PanelTabs;
import mortise.wm.state.PathResolver;
import mortise.wm.state.Preferences;
import mortise.wm.toolkit.Clipboard;
import mortise.wm.toolkit.Display;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.Handlers;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.PreferenceSync;
import mortise.wm.transaction.Transactions;
import mortise.wm.window.Geometry;
import mortise.wm.window.InterfaceFile;
import mortise.wm.window.Screens;
import mortise.wm.window.Tools;
import mortise.wm.window.UiLocations;
import mortise.woven.DataFolders;

/**
 * Builds the parts of the lowest layers, from {@code loop} to {@code window}, which hold the state.
 */
final class StateParts {
  final MainLoop loop;
  final Optional<Display> display;
  final Redraws redraws;
  final Reports reports;
  final QuitSignal quitSignal;
  final Clipboard clipboard;
  final Registry registry;
  final HangRecord hangRecord;
  final HangDetector hangs;
  final Store store;
  final UndoHistory history;
  final Contexts contexts;
  final TypedStore typedStore;
  final PathResolver paths;
  final Preferences preferences;
  final PresetFiles presets;
  final DataFolders dataFolders;
  final InstalledAddons addons;
  final HiddenItems hiddenItems;
  final PanelTabs panelTabs;
  final Transactions transactions;
  final HistoryEvents historyEvents;
  final Handlers handlers;
  final Clock clock;
  final PreferenceSync preferenceSync;
  final Screens screens;
  final Tools tools;
  final Geometry geometry;
  final UiLocations locations;
  final InterfaceFile interfaceFile;

  StateParts(Launch launch) {
    var main =
        new MainLoop(
            launch.thread(),
            launch
                .display()
                .<BooleanSupplier>map(shown -> shown::isEventThread)
                .orElse(() -> false));
    loop = main;
    display = launch.display();
    redraws = new Redraws(loop, display.map(shown -> shown::redraw));
    reports =
        new Reports(
            launch.console(),
            report -> launch.display().ifPresent(shown -> main.execute(() -> shown.report(report))),
            redraws::requestUnlessDrawing);
    quitSignal = new QuitSignal();
    clipboard = new Clipboard(display);
    store = new Store(loop::isCurrent, reports::warn);
    var monitor = new CallMonitor(loop, store::isWritable);
    registry = new Registry(launch.bundles(), launch.components(), monitor, reports::error);
    hangRecord = new HangRecord(launch.bundles(), reports, launch.profile());
    hangs = new HangDetector(monitor, display, hangRecord);
    history = new UndoHistory(store);
    contexts = new Contexts(registry);
    typedStore = new TypedStore(store, new LiveScope(registry, contexts));
    paths = new PathResolver(typedStore, contexts);
    preferences =
        new Preferences(typedStore, new PreferenceFiles(launch.profile(), reports::warn), redraws);
    presets = new PresetFiles(launch.profile(), reports::warn);
    dataFolders = new DataFolders(launch.profile());
    addons = new InstalledAddons(typedStore);
    hiddenItems = new HiddenItems(store, registry);
    panelTabs = new PanelTabs(store);
    registry.translations().follow(preferences::language, reports::warn);
    transactions = new Transactions(store, loop, redraws);
    historyEvents = new HistoryEvents(history);
    handlers = new Handlers(reports, registry, store, history, contexts, paths, transactions);
    clock = new Clock(loop, transactions, launch.hasVirtualClock());
    preferenceSync = new PreferenceSync(preferences, reports, transactions, historyEvents, clock);
    screens = new Screens(store, registry);
    tools = new Tools(registry, typedStore);
    geometry = new Geometry(display, registry, preferences, hiddenItems, screens, tools);
    locations = new UiLocations(store, contexts, paths, screens, geometry, tools);
    interfaceFile =
        new InterfaceFile(reports, store, clock, screens, launch.profile(), launch.defaults());
  }
}
