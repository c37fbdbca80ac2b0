package mortise.swing;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.WindowConstants;
import mortise.api.operator.Call;
import mortise.swing.widgets.Invocation;
import mortise.swing.widgets.Menus;
import mortise.swing.widgets.TextInputView;
import mortise.wm.Report;
import mortise.wm.WindowManager;
import mortise.wm.registry.Role;
import org.jspecify.annotations.Nullable;

/** A window with one area and a status bar. The main one also has the top bar. */
final class EditorWindow {
  private final JFrame frame = new JFrame();
  private final StatusBar status = new StatusBar();
  private final WindowManager host;
  private final JobBar jobs;
  private final Area area;
  private final Optional<TopBar> topBar;

  private EditorWindow(
      WindowManager host,
      Supplier<String> editor,
      Optional<TopBar> topBar,
      Dimension size,
      Runnable closing) {
    this.area = new Area(host, editor);
    this.topBar = topBar;
    topBar.ifPresent(bar -> frame.setJMenuBar(bar.component()));
    frame.add(area.component(), BorderLayout.CENTER);
    this.jobs = new JobBar(host);
    this.host = host;
    var foot = new JPanel(new BorderLayout());
    foot.add(status.component(), BorderLayout.CENTER);
    foot.add(jobs.component(), BorderLayout.EAST);
    frame.add(foot, BorderLayout.SOUTH);
    frame.getRootPane().putClientProperty(Invocation.EDITOR, editor);
    frame.setDefaultCloseOperation(
        topBar.isPresent()
            ? WindowConstants.DO_NOTHING_ON_CLOSE
            : WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            TextInputView.commitFocused();
            closing.run();
          }
        });
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(UIScale.scale(size.width), screen.width),
        Math.min(UIScale.scale(size.height), screen.height));
    frame.setMinimumSize(UIScale.scale(new Dimension(480, 300)));
  }

  static EditorWindow main(WindowManager host) {
    var window =
        new EditorWindow(
            host,
            () -> host.registry().mainEditor(),
            Optional.of(new TopBar(host)),
            new Dimension(1100, 700),
            () ->
                host.reports()
                    .ifItFails(
                        host.input()
                            .activate(Call.of("wm.quit"), "", host.registry().mainEditor())));
    window.open("Mortise", null);
    return window;
  }

  static EditorWindow secondary(
      WindowManager host, String editor, EditorWindow main, Runnable closing) {
    var window =
        new EditorWindow(host, () -> editor, Optional.empty(), new Dimension(820, 560), closing);
    window.open(
        host.registry().find(Role.EDITOR, editor).map(found -> found.text("label")).orElse(editor),
        main.frame);
    return window;
  }

  void raise() {
    frame.setExtendedState(frame.getExtendedState() & ~Frame.ICONIFIED);
    frame.toFront();
  }

  void redraw() {
    topBar.ifPresent(TopBar::redraw);
    if (topBar.isPresent()) {
      frame.setTitle(
          host.documents().name() + (host.documents().isModified() ? "*" : "") + " \u2013 Mortise");
    }
    area.redraw();
    jobs.redraw();
    Menus.refreshOpen();
  }

  void report(Report report) {
    status.show(report);
  }

  void dispose() {
    frame.dispose();
  }

  private void open(String title, @Nullable JFrame over) {
    frame.setTitle(title);
    redraw();
    frame.setLocationRelativeTo(over);
    frame.setVisible(true);
    // Else the first field would take the focus, and with it the first key.
    frame.getRootPane().requestFocus();
  }
}
