package mortise.wm.document;

import mortise.api.context.DocumentTemplate;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;
import mortise.wm.transaction.Transactions;

/** Lets each {@link DocumentTemplate} service fill a new document. */
public final class DocumentTemplates {
  private final Reports reports;
  private final Registry registry;
  private final UndoHistory history;
  private final Contexts contexts;
  private final Transactions transactions;

  public DocumentTemplates(
      Reports reports,
      Registry registry,
      UndoHistory history,
      Contexts contexts,
      Transactions transactions) {
    this.reports = reports;
    this.registry = registry;
    this.history = history;
    this.contexts = contexts;
    this.transactions = transactions;
  }

  /**
   * Runs each template in a transaction of its own, so that one that fails does not affect the
   * others.
   */
  void fill() {
    for (Contribution<DocumentTemplate> template : registry.all(Role.TEMPLATE)) {
      Runnable fill = () -> template.instance().fill(contexts.of(template));
      reports.ifItFails(
          transactions.outermost(
              () -> template.owner().run(template.name(), fill), history::amend));
    }
  }
}
