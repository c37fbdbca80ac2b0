package mortise.scripting;

import mortise.wm.WindowManager;
import mortise.wm.call.OperatorStack;
import mortise.wm.loop.Reports;
import mortise.wm.transaction.Transactions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Builds the parts that the text editor and its operators share, so each needs only one reference.
 */
@Component(service = TextEditorParts.class)
public final class TextEditorParts {
  final Reports reports;
  final Transactions transactions;
  final OperatorStack operatorStack;
  final boolean hasDisplay;
  final OpenTexts texts;
  final TextRunner runner;

  @Activate
  public TextEditorParts(@Reference WindowManager host) {
    reports = host.reports();
    transactions = host.transactions();
    operatorStack = host.operatorStack();
    hasDisplay = host.display().isPresent();
    texts = new OpenTexts(host.profile(), reports, host.redraws(), host.clock());
    runner =
        new TextRunner(texts, host.loop(), reports, host.addons(), host.operators(), host.calls());
  }

  @Deactivate
  void deactivate() {
    texts.flush();
  }
}
