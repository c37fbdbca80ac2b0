package mortise.customize.log;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;
import mortise.api.property.GroupType;
import mortise.data.document.DocumentFile;
import mortise.data.tree.Node;
import mortise.data.tree.Store;

/**
 * The state from which a replay script starts.
 *
 * @param lastOmittedLine the number of the last line that is not replayed
 * @param addons for the id of each installed add-on, whether the add-on was enabled
 * @param interfaceState the property groups of the window manager
 * @param document empty if the replay starts from a new document
 */
record ReplayBaseline(
    int lastOmittedLine,
    Map<String, Boolean> addons,
    Node preferences,
    Node interfaceState,
    Optional<Document> document) {
  static final ReplayBaseline NONE =
      new ReplayBaseline(-1, Map.of(), Node.EMPTY, Node.EMPTY, Optional.empty());

  /** A document's content, with the file that held it and that file's stamp. */
  record Document(DocumentFile content, Optional<Path> file, Object stamp) {}

  static ReplayBaseline of(
      Store store, List<AddonInfo> installed, int lastOmittedLine, Optional<Document> document) {
    var addons = new TreeMap<String, Boolean>();
    installed.forEach(addon -> addons.put(addon.id(), addon.state() == AddonState.ENABLED));
    return new ReplayBaseline(
        lastOmittedLine,
        addons,
        store.get(Store.PREFERENCES),
        store.get(Store.INTERFACE).child(GroupType.WINDOW_MANAGER),
        document);
  }
}
