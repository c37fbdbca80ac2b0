package mortise.wm;

import mortise.data.file.RecentFiles;
import mortise.wm.document.Autosave;
import mortise.wm.document.DataOwners;
import mortise.wm.document.DocumentFacts;
import mortise.wm.document.DocumentSaver;
import mortise.wm.document.DocumentTemplates;
import mortise.wm.document.Documents;
import mortise.wm.document.OpenDocument;
import mortise.wm.document.UserFiles;

/** Builds the parts of the layer {@code document}. */
final class DocumentParts {
  final DataOwners dataOwners;
  final OpenDocument document;
  final UserFiles files;
  final RecentFiles recentFiles;
  final Autosave autosave;
  final DocumentTemplates templates;
  final DocumentSaver saver;
  final Documents documents;
  final DocumentFacts documentFacts;

  DocumentParts(Launch launch, StateParts state, CallParts call) {
    dataOwners = new DataOwners(state.reports, state.registry, state.addons);
    document = new OpenDocument(state.store, state.history, dataOwners);
    files = new UserFiles(document);
    recentFiles = new RecentFiles(launch.profile(), state.reports::warn);
    autosave =
        new Autosave(
            state.display.isPresent(),
            state.reports,
            state.history,
            state.preferences,
            document,
            launch.profile());
    templates =
        new DocumentTemplates(
            state.reports, state.registry, state.history, state.contexts, state.transactions);
    saver =
        new DocumentSaver(
            state.reports,
            state.history,
            state.preferences,
            state.historyEvents,
            state.handlers,
            state.clock,
            call.jobs,
            call.cancellableWait,
            document);
    documents =
        new Documents(
            state.redraws,
            state.reports,
            state.history,
            state.preferences,
            state.historyEvents,
            state.handlers,
            call.modals,
            call.jobs,
            document,
            recentFiles,
            autosave,
            templates,
            saver,
            call.cancellableWait);
    documentFacts =
        new DocumentFacts(
            state.history,
            call.lastOperation,
            call.modals,
            call.jobs,
            document,
            recentFiles,
            autosave);
  }
}
