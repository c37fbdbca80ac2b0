package mortise.swing;

import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import mortise.swing.look.Palette;
import mortise.swing.look.TextLabel;
import mortise.swing.look.Theme;
import mortise.swing.widgets.GroupView;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Report;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowMetrics;

/**
 * Shows the latest report for a while, and the progress of jobs. A long report, such as a compile
 * error, takes several lines until the next key press or click. Clicking a report opens the list of
 * all messages.
 */
public final class StatusBar extends JPanel {
  private static final int MAX_LINES = 8;
  private static final int INFO_MILLIS = 10_000;
  private static final int PROBLEM_MILLIS = 30_000;

  /** How long a report stays at most once the user has gone on to something else. */
  private static final int AFTER_ACTION_MILLIS = 3_000;

  private final javax.swing.Timer passing = new javax.swing.Timer(INFO_MILLIS, event -> clear());

  private final TextLabel text = new TextLabel(MAX_LINES);
  private final GroupView jobs;
  private String modalStatus = "";

  /** A report that has come while a modal run had its text here, to show again when that ends. */
  private Optional<Report> covered = Optional.empty();

  public StatusBar(ViewContext context) {
    super(null);
    passing.setRepeats(false);
    jobs = new GroupView(context, GroupView.Kind.HEADER, true);
    setBackground(Palette.BAR.get());
    text.setInset(Theme.px(10));
    text.getAccessibleContext().setAccessibleName("Status");
    text.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (!text.getText().isEmpty()
                && modalStatus.isEmpty()
                && Theme.ofApplication().isEmpty()) {
              context.input().press(Report.SHOW_ALL, context.locationOf(StatusBar.this));
            } else {
              setExpanded(true);
            }
          }
        });
    add(text);
    add(jobs.component());
  }

  public void show(Report report) {
    setExpanded(true);
    showIn(text, report);
    covered = Optional.of(report).filter(late -> !modalStatus.isEmpty());
    passAfter(report.level() == Report.Level.INFO ? INFO_MILLIS : PROBLEM_MILLIS);
  }

  /** Shows a message that stays until it is replaced or cleared. */
  void showLasting(Report report) {
    show(report);
    passing.stop();
  }

  /**
   * Notes that the user has pressed a key or a button. The report shrinks to one line, and soon
   * passes.
   */
  void noteUserAction() {
    setExpanded(false);
    if (passing.isRunning() && passing.getInitialDelay() > AFTER_ACTION_MILLIS) {
      passAfter(AFTER_ACTION_MILLIS);
    }
  }

  @Override
  public void removeNotify() {
    passing.stop();
    super.removeNotify();
  }

  /**
   * Shows a modal run's text in place of the last report. An empty text means that no run has one.
   */
  void showModalStatus(String status) {
    if (!status.equals(modalStatus)) {
      modalStatus = status;
      clear();
      covered.filter(report -> status.isEmpty()).ifPresent(this::show);
    }
  }

  /** Gives a label the text, icon and colour of a report. */
  public static void showIn(TextLabel text, Report report) {
    switch (report.level()) {
      case INFO -> text.show(report.text(), "information-outline", Palette.TEXT.get());
      case WARNING -> text.show(report.text(), "alert-outline", Palette.WARNING.get());
      case ERROR -> text.show(report.text(), "alert-circle-outline", Palette.ERROR.get());
    }
  }

  public void show(List<Widget> progress) {
    jobs.show(progress);
  }

  void clear() {
    passing.stop();
    text.show(modalStatus, modalStatus.isEmpty() ? "" : "gesture-tap", Palette.TEXT.get());
    setExpanded(false);
  }

  private void passAfter(int millis) {
    passing.setInitialDelay(millis);
    passing.restart();
  }

  private void setExpanded(boolean whole) {
    text.setMaxLines(whole ? MAX_LINES : 1);
    revalidate();
    repaint();
  }

  public int heightFor(int width) {
    return Math.max(
        Theme.px(WindowMetrics.STATUS_BAR_HEIGHT),
        text.heightFor(width - jobsWidth(width)) + Theme.px(8));
  }

  @Override
  public void doLayout() {
    int room = jobsWidth(getWidth());
    int row = Theme.px(WindowMetrics.STATUS_BAR_HEIGHT);
    text.setBounds(0, 1, getWidth() - room, getHeight() - 1);
    jobs.component()
        .setBounds(
            getWidth() - room, getHeight() - row + 1, Math.max(0, room - Theme.px(4)), row - 1);
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    g.setColor(Palette.GAP.get());
    g.fillRect(0, 0, getWidth(), 1);
  }

  private int jobsWidth(int width) {
    return Math.min(width / 2, jobs.width() + Theme.px(4));
  }
}
