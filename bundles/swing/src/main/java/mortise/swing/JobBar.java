package mortise.swing;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import mortise.api.operator.Call;
import mortise.swing.widgets.Palette;
import mortise.swing.widgets.PlainText;
import mortise.wm.WindowManager;
import mortise.wm.time.Jobs;

/** The oldest job's progress, with a button that cancels it. */
final class JobBar {
  private final WindowManager host;
  private final JPanel panel =
      new JPanel(new FlowLayout(FlowLayout.TRAILING, UIScale.scale(6), UIScale.scale(1)));
  private final JLabel name = new JLabel();
  private final JProgressBar progress = new JProgressBar();
  private String label = "";

  JobBar(WindowManager host) {
    this.host = host;
    var cancel = new JButton("Cancel Job");
    cancel.setFocusable(false);
    cancel.addActionListener(
        event -> host.calls().runAndReport(Call.of("wm.job_cancel").set("label", label)));
    progress.getAccessibleContext().setAccessibleName("Progress");
    panel.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, Palette.LINE));
    panel.add(name);
    panel.add(progress);
    panel.add(cancel);
  }

  JComponent component() {
    return panel;
  }

  void redraw() {
    List<Jobs.Status> jobs = host.jobs().running();
    panel.setVisible(!jobs.isEmpty());
    if (!jobs.isEmpty()) {
      label = jobs.get(0).label();
      name.setText(
          PlainText.line(label + (jobs.size() > 1 ? " and " + (jobs.size() - 1) + " more" : "")));
      progress.setValue(jobs.get(0).percent());
    }
  }
}
