package mortise.wm;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.data.file.PresetFiles;
import mortise.data.property.TypedStore;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import mortise.wm.call.Adjuster;
import mortise.wm.call.Calls;
import mortise.wm.call.LastOperation;
import mortise.wm.call.Modals;
import mortise.wm.call.OperatorCatalog;
import mortise.wm.call.OperatorStack;
import mortise.wm.call.Pointer;
import mortise.wm.call.Polls;
import mortise.wm.document.Autosave;
import mortise.wm.document.DataOwners;
import mortise.wm.document.DocumentSaver;
import mortise.wm.document.Documents;
import mortise.wm.document.OpenDocument;
import mortise.wm.document.RecoveryOffer;
import mortise.wm.help.ArgumentSuggestions;
import mortise.wm.help.Completer;
import mortise.wm.help.OperatorFacts;
import mortise.wm.keymap.Keymaps;
import mortise.wm.layout.Captions;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.KeymapDescriptions;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.QuitSignal;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.registry.HangDetector;
import mortise.wm.registry.HangRecord;
import mortise.wm.registry.OnDemandComponents;
import mortise.wm.registry.Registry;
import mortise.wm.state.Contexts;
import mortise.wm.state.HiddenItems;
import mortise.wm.state.InstalledAddons;
import mortise.wm.state.PanelTabs;
import mortise.wm.state.PathResolver;
import mortise.wm.state.Preferences;
import mortise.wm.time.CancellableWait;
import mortise.wm.time.CommandTimeLimit;
import mortise.wm.time.Jobs;
import mortise.wm.toolkit.Clipboard;
import mortise.wm.toolkit.Display;
import mortise.wm.toolkit.ScreenshotRenderer;
import mortise.wm.toolkit.ToolkitHost;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.PreferenceSync;
import mortise.wm.transaction.Transactions;
import mortise.wm.view.InputRouter;
import mortise.wm.view.TextDrops;
import mortise.wm.window.Geometry;
import mortise.wm.window.InterfaceFile;
import mortise.wm.window.Screens;
import mortise.wm.window.Tools;
import mortise.wm.window.UiLocations;

/**
 * The running kernel, as a service for the host's own bundles. A component receives it in its
 * constructor, takes the parts that it needs, and does not keep it. The parts are used on the main
 * loop unless they say otherwise.
 */
public final class WindowManager {
  private final Launch launch;
  private final StateParts state;
  private final CallParts call;
  private final DocumentParts documentParts;
  private final InterfaceParts ui;
  private final Shutdown shutdown;

  WindowManager(Launch launch) {
    this.launch = launch;
    this.state = new StateParts(launch);
    this.call = new CallParts(launch, state);
    this.documentParts = new DocumentParts(launch, state, call);
    this.ui = new InterfaceParts(launch, state, call, documentParts);
    this.shutdown = new Shutdown(launch.bundles(), state, call, documentParts);
    Wiring.connect(state, call, documentParts, ui);
  }

  /** The folder that holds the user's add-ons, preferences and other files. */
  public Path profile() {
    return launch.profile();
  }

  /** See {@link LaunchProperties#DEFAULTS}. */
  public Optional<Path> defaults() {
    return launch.defaults();
  }

  /** Gives the toolkit's renderer, if there is one. Asking the supplier loads the toolkit. */
  public Supplier<Optional<ScreenshotRenderer>> screenshotRenderer() {
    return launch.screenshotRenderer();
  }

  public OnDemandComponents components() {
    return launch.components();
  }

  public MainLoop loop() {
    return state.loop;
  }

  public DataOwners dataOwners() {
    return documentParts.dataOwners;
  }

  public Optional<Display> display() {
    return state.display;
  }

  public Redraws redraws() {
    return state.redraws;
  }

  public Reports reports() {
    return state.reports;
  }

  public QuitSignal quitSignal() {
    return state.quitSignal;
  }

  public Clipboard clipboard() {
    return state.clipboard;
  }

  public Registry registry() {
    return state.registry;
  }

  public Store store() {
    return state.store;
  }

  public UndoHistory history() {
    return state.history;
  }

  public Contexts contexts() {
    return state.contexts;
  }

  public TypedStore typedStore() {
    return state.typedStore;
  }

  public PathResolver paths() {
    return state.paths;
  }

  public Preferences preferences() {
    return state.preferences;
  }

  public PreferenceSync preferenceSync() {
    return state.preferenceSync;
  }

  public PresetFiles presets() {
    return state.presets;
  }

  public InstalledAddons addons() {
    return state.addons;
  }

  public HiddenItems hiddenItems() {
    return state.hiddenItems;
  }

  public PanelTabs panelTabs() {
    return state.panelTabs;
  }

  public Transactions transactions() {
    return state.transactions;
  }

  public HistoryEvents historyEvents() {
    return state.historyEvents;
  }

  public Clock clock() {
    return state.clock;
  }

  public Screens screens() {
    return state.screens;
  }

  public Tools tools() {
    return state.tools;
  }

  public Geometry geometry() {
    return state.geometry;
  }

  public UiLocations locations() {
    return state.locations;
  }

  public InterfaceFile interfaceFile() {
    return state.interfaceFile;
  }

  public OperatorCatalog operators() {
    return call.operators;
  }

  public LastOperation lastOperation() {
    return call.lastOperation;
  }

  public Polls polls() {
    return call.polls;
  }

  public OperatorStack operatorStack() {
    return call.operatorStack;
  }

  public Pointer pointer() {
    return call.pointer;
  }

  public Modals modals() {
    return call.modals;
  }

  public Calls calls() {
    return call.calls;
  }

  public Adjuster adjuster() {
    return call.adjuster;
  }

  public CancellableWait cancellableWait() {
    return call.cancellableWait;
  }

  public Jobs jobs() {
    return call.jobs;
  }

  public CommandTimeLimit timeLimit() {
    return call.timeLimit;
  }

  public OpenDocument document() {
    return documentParts.document;
  }

  public Autosave autosave() {
    return documentParts.autosave;
  }

  public Documents documents() {
    return documentParts.documents;
  }

  public DocumentSaver saver() {
    return documentParts.saver;
  }

  public Keymaps keymaps() {
    return ui.keymaps;
  }

  public Drawing drawing() {
    return ui.drawing;
  }

  public Captions captions() {
    return ui.captions;
  }

  public KeymapDescriptions keymapDescriptions() {
    return ui.keymapDescriptions;
  }

  public InputRouter input() {
    return ui.input;
  }

  public TextDrops textDrops() {
    return ui.textDrops;
  }

  public ArgumentSuggestions suggestions() {
    return ui.suggestions;
  }

  public OperatorFacts operatorFacts() {
    return new OperatorFacts(state.registry);
  }

  public Completer completer() {
    return new Completer(
        state.registry,
        state.store,
        state.contexts,
        state.paths,
        state.addons,
        call.polls,
        ui.suggestions,
        operatorFacts());
  }

  public Declarations declarations() {
    return new Declarations(state.registry, ui.keymaps);
  }

  /** Builds the view of the kernel that a window or a screenshot needs. */
  public ToolkitHost toolkitHost() {
    return ToolkitParts.build(launch, state, call, ui);
  }

  RecoveryOffer recoveryOffer() {
    return new RecoveryOffer(state.display, state.reports, documentParts.autosave, call.calls);
  }

  HangDetector hangs() {
    return state.hangs;
  }

  HangRecord hangRecord() {
    return state.hangRecord;
  }

  Shutdown shutdown() {
    return shutdown;
  }
}
