package mortise.wm;

import java.util.List;
import mortise.data.file.PresetFiles;
import mortise.data.property.PathTarget;
import mortise.wm.call.Adjustment;
import mortise.wm.call.OpenDialog;
import mortise.wm.context.HostContextFactory;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.ShortcutArguments;
import mortise.wm.state.PathResolver;
import mortise.wm.state.Preferences;
import mortise.wm.state.ProfileSection;
import mortise.wm.transaction.HistoryListener;
import mortise.wm.view.FileChoosers;
import mortise.wm.window.ScreenFacts;
import mortise.wm.window.Tools;

/**
 * Connects parts of lower layers to parts of higher ones. A lower part only keeps a list of
 * listeners or path roots, so this class decides the order of those lists.
 */
final class Wiring {
  private Wiring() {}

  static void connect(
      StateParts state, CallParts call, DocumentParts documentParts, InterfaceParts ui) {
    state.contexts.setFactory(
        new HostContextFactory(
            state.typedStore,
            state.registry,
            state.reports,
            state.display,
            state.contexts,
            state.paths,
            state.addons,
            state.presets,
            state.dataFolders,
            state.transactions,
            state.locations,
            call.lastOperation,
            call.polls,
            call.operatorStack,
            call.timers,
            call.jobs,
            documentParts.documentFacts,
            documentParts.files,
            state.clipboard,
            ui.keymapDescriptions));
    addPathRoots(state, call, documentParts, ui);
    addKeymapSection(state.preferences, ui.keymaps);
    call.timeLimit.undoWith(documentParts.documents::jump);

    state.transactions.beforeEachCommit(state.handlers::fireChanges);
    state.transactions.beforeEachCommit(before -> call.timeLimit.beforeCommit());
    state.transactions.beforeEachCommit(state.preferences::saveChangesSince);
    state.transactions.afterEachTransaction(documentParts.documents::afterChange);
    state.transactions.afterEachTransaction(state.interfaceFile::saveSoonIfChanged);

    state.addons.onChange(() -> state.historyEvents.announce(HistoryListener::addonsChanged));
    state.addons.onChange(
        () -> state.transactions.whenIdle(documentParts.documents::notifyStartedAddons));
    state.addons.onChange(state.redraws::request);

    // Modal runs are cancelled first, since cancelling a modal run may start a timer.
    state.registry.beforeWithdrawal(call.modals::cancelThoseOf);
    state.registry.beforeWithdrawal(call.timers::cancelThoseOf);
    state.registry.beforeWithdrawal(call.jobs::cancelThoseOf);
    state.registry.beforeWithdrawal(owner -> documentParts.dataOwners.remember());
    state.registry.beforeWithdrawal(ui.drawing.ownWidgets()::dropThoseOf);
    state.registry.beforeWithdrawal(ui.fileChoosers::release);
    state.registry.open(state.redraws::request);
  }

  private static void addPathRoots(
      StateParts state, CallParts call, DocumentParts documentParts, InterfaceParts ui) {
    PathResolver paths = state.paths;
    paths.addRoot("addons", state.addons::place);
    paths.addRoot("document", documentParts.documentFacts::place);
    paths.addRoot("presets", () -> placeOf(state.presets));
    paths.addRoot(
        "screen", () -> new ScreenFacts(state.screens, state.geometry, state.tools).place());
    paths.addRoot(Tools.PATH, state.tools::place);
    paths.addRoot("lists", ui.lists::place);
    paths.addRoot(ShortcutArguments.PATH, ui.shortcutArguments::place);
    paths.addRoot(FileChoosers.PATH, ui.fileChoosers::place);
    paths.addRoot(Adjustment.PATH, call.adjuster::place);
    paths.addRoot(
        OpenDialog.PATH, () -> PathTarget.of(call.modals.dialog().map(OpenDialog::values)));
  }

  private static PathTarget placeOf(PresetFiles presets) {
    List<String> groups = presets.groups();
    return new PathTarget.Sequence(
        groups.size(),
        index -> PathTarget.of(groups.get(index)),
        group -> PathTarget.of(presets.read(group)),
        "");
  }

  private static void addKeymapSection(Preferences preferences, Keymaps keymaps) {
    preferences.addSection(
        new ProfileSection(
            ProfileSection.KEYMAP,
            () -> keymaps.file().export(),
            edits -> keymaps.add(keymaps.file().parse(edits))));
  }
}
