package mortise.wm;

import mortise.wm.help.ArgumentSuggestions;
import mortise.wm.keymap.KeyEdit;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.ShortcutArguments;
import mortise.wm.layout.Captions;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.DrawingSources;
import mortise.wm.layout.KeymapDescriptions;
import mortise.wm.layout.ListStates;
import mortise.wm.layout.SearchCandidates;
import mortise.wm.layout.ShortcutRows;
import mortise.wm.registry.Owner;
import mortise.wm.view.Canvases;
import mortise.wm.view.FileChoosers;
import mortise.wm.view.InputRouter;
import mortise.wm.view.TextDrops;
import mortise.wm.view.WindowDrawing;

/**
 * Builds the parts of the layers from {@code keymap} to {@code help}, which show the state and take
 * input.
 */
final class InterfaceParts {
  final Keymaps keymaps;
  final ShortcutArguments shortcutArguments;
  final ListStates lists;
  final Drawing drawing;
  final Captions captions;
  final KeymapDescriptions keymapDescriptions;
  final SearchCandidates searchCandidates;
  final Canvases canvases;
  final FileChoosers fileChoosers;
  final InputRouter input;
  final TextDrops textDrops;
  final WindowDrawing windowDrawing;
  final ArgumentSuggestions suggestions;

  InterfaceParts(Launch launch, StateParts state, CallParts call, DocumentParts documentParts) {
    keymaps =
        new Keymaps(
            state.registry,
            state.tools,
            KeyEdit.fileIn(launch.profile(), state.reports::warn),
            !launch.isInApplicationWindows());
    shortcutArguments =
        new ShortcutArguments(state.store, state.transactions, call.operators, keymaps);
    lists = new ListStates(state.redraws, state.registry, state.store, state.typedStore);
    captions = new Captions(state.registry, state.store, state.contexts, state.paths);
    keymapDescriptions = new KeymapDescriptions(state.registry, keymaps, captions);
    drawing = new Drawing(drawingSources(state, call), state.locations, call.adjuster);

    searchCandidates =
        new SearchCandidates(state.contexts, state.typedStore, state.paths, state.reports);
    canvases =
        new Canvases(
            state.display,
            state.registry,
            state.store,
            state.contexts,
            state.preferences,
            state.transactions,
            state.historyEvents,
            state.geometry,
            state.locations,
            launch.screenshotRenderer());
    fileChoosers =
        new FileChoosers(
            state.display,
            state.registry,
            state.typedStore,
            call.runs,
            documentParts.files,
            drawing);
    input =
        new InputRouter(
            fileChoosers,
            state.reports,
            state.geometry,
            state.locations,
            call.polls,
            call.pointer,
            call.modals,
            call.calls,
            keymaps,
            canvases);
    textDrops = new TextDrops(input);
    windowDrawing =
        new WindowDrawing(
            state.registry,
            state.screens,
            state.geometry,
            call.jobs,
            call.modals,
            documentParts.document,
            drawing,
            canvases,
            Owner.nameOfApplication(launch.bundles()));
    suggestions = new ArgumentSuggestions();
  }

  private DrawingSources drawingSources(StateParts state, CallParts call) {
    return new DrawingSources(
        state.registry,
        state.typedStore,
        state.contexts,
        call.polls,
        keymaps,
        state.presets,
        state.hiddenItems,
        state.panelTabs,
        state.tools,
        lists,
        new ShortcutRows(state.registry, keymapDescriptions, shortcutArguments));
  }
}
