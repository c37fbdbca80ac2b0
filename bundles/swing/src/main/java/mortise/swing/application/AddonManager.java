package mortise.swing.application;

import java.awt.Window;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import mortise.swing.RegionView;
import mortise.swing.StatusBar;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Report;
import mortise.wm.model.UiLocation;
import mortise.wm.model.WindowContent;
import org.jspecify.annotations.Nullable;

/**
 * The dialog in which users install and enable add-ons, and set their preferences. It shows the
 * pages of Preferences that concern add-ons.
 */
final class AddonManager implements Attachment {
  private static final UiLocation LOCATION = UiLocation.in(0, "preferences");

  /** These pages set up the host's own window, which the application does not have. */
  private static final Set<String> LEFT_OUT = Set.of("System", "Shelf");

  private final ViewContext context;
  private final JDialog dialog;
  private @Nullable RegionView pages;
  private @Nullable StatusBar status;
  private String tab = "";

  AddonManager(ViewContext context, @Nullable Window owner) {
    this.context = context;
    dialog = new JDialog(owner, "Add-ons");
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    ComponentLocations.mark(dialog.getRootPane(), LOCATION);
    dialog.setSize(Theme.px(720), Theme.px(520));
    dialog.setLocationRelativeTo(owner);
    redraw();
    dialog.setVisible(true);
  }

  boolean isOpen() {
    return dialog.isDisplayable();
  }

  void raise() {
    dialog.toFront();
  }

  /** Shows a report in the status bar, and returns whether the user is looking at this dialog. */
  boolean report(Report report) {
    if (status != null) {
      status.show(report);
    }
    return dialog.isActive();
  }

  @Override
  public JComponent component() {
    return dialog.getRootPane();
  }

  @Override
  public void redraw() {
    if (pages == null || status == null) {
      pages = new RegionView(context, LOCATION.region(), this::choose);
      status = new StatusBar(context);
      dialog.setContentPane(contentOf(pages, status));
      dialog.revalidate();
    }
    WindowContent.RegionPart all =
        context.host().windows().drawRegion(LOCATION, Theme.unscaled(dialog.getWidth()), tab);
    pages.show(all.withoutTabs(LEFT_OUT));
    status.show(context.host().windows().drawStatus());
  }

  @Override
  public void clear() {
    pages = null;
    SwingUtilities.updateComponentTreeUI(dialog);
  }

  @Override
  public void detach() {
    dialog.dispose();
  }

  private void choose(String name) {
    tab = name;
    context.host().redraws().request();
  }

  private static JComponent contentOf(RegionView pages, StatusBar status) {
    var content =
        new JPanel(null) {
          @Override
          public void doLayout() {
            int height = status.heightFor(getWidth());
            pages.setBounds(0, 0, getWidth(), getHeight() - height);
            status.setBounds(0, getHeight() - height, getWidth(), height);
          }
        };
    content.add(pages);
    content.add(status);
    return content;
  }
}
