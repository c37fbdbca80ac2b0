package mortise.swing.application;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JRootPane;
import javax.swing.Timer;
import mortise.swing.StatusBar;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.TextLabel;
import mortise.swing.look.Theme;
import mortise.wm.model.Report;
import org.jspecify.annotations.Nullable;

/**
 * Shows the latest report for a few seconds at the bottom of one of the application's windows. A
 * click takes it away.
 */
final class ReportNotice {
  private static final int INFO_MILLIS = 4_000;
  private static final int PROBLEM_MILLIS = 10_000;

  private final Timer timer = new Timer(INFO_MILLIS, event -> hide());
  private final ComponentAdapter onResize =
      new ComponentAdapter() {
        @Override
        public void componentResized(ComponentEvent event) {
          Optional.ofNullable(shown).ifPresent(ReportNotice::place);
        }
      };
  private @Nullable TextLabel shown;

  void show(JRootPane root, Report report) {
    hide();
    var label =
        new TextLabel(6) {
          @Override
          protected void paintComponent(Graphics g) {
            ControlPainter.paintCard(this, g, Palette.CARD, true);
            super.paintComponent(g);
          }
        };
    label.setInset(Theme.px(10));
    label.getAccessibleContext().setAccessibleName("Status");
    StatusBar.showIn(label, report);
    label.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            ReportNotice.this.hide();
          }
        });
    root.getLayeredPane().add(label, JLayeredPane.POPUP_LAYER);
    root.getLayeredPane().addComponentListener(onResize);
    place(label);
    label.repaint();
    shown = label;
    timer.setInitialDelay(report.level() == Report.Level.INFO ? INFO_MILLIS : PROBLEM_MILLIS);
    timer.start();
  }

  void showUntilHidden(JRootPane root, Report report) {
    show(root, report);
    timer.stop();
  }

  void hide() {
    timer.stop();
    if (shown != null && shown.getParent() instanceof JComponent pane) {
      pane.removeComponentListener(onResize);
      pane.remove(shown);
      pane.repaint(shown.getBounds());
    }
    shown = null;
  }

  private static void place(TextLabel label) {
    Dimension room = label.getParent().getSize();
    int margin = Theme.px(12);
    int width = Math.min(label.naturalWidth() + 1, room.width - 2 * margin);
    int height = label.heightFor(width) + margin;
    label.setBounds((room.width - width) / 2, room.height - height - margin, width, height);
  }
}
