package mortise.swing.application;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.swing.RegionView;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Theme;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.UiLocation;
import mortise.wm.model.WindowContent;
import org.jspecify.annotations.Nullable;

/** Shows the panels of one editor's region in the application's own layout. */
final class PanelRegion extends JPanel implements Attachment {
  /** The width that the region asks for, at a scale of 1. */
  private static final int WIDTH_WANTED = 240;

  private final UiLocation location;
  private final @Nullable ViewContext context;
  private @Nullable RegionView view;
  private String tab = "";
  private Dimension wanted = new Dimension();

  PanelRegion(ViewContext context, String editor, String region) {
    super(new BorderLayout());
    this.context = context;
    this.location = UiLocation.in(0, editor).inRegion(region);
    ComponentLocations.mark(this, location);
    getAccessibleContext().setAccessibleName("Add-ons");
  }

  @Override
  public JComponent component() {
    return this;
  }

  @Override
  public void redraw() {
    ViewContext live = requireNonNull(context);
    int width = getWidth() > 0 ? Theme.unscaled(getWidth()) : WIDTH_WANTED;
    WindowContent.RegionPart part = live.host().windows().drawRegion(location, width, tab);
    if (part.panels().isEmpty()) {
      clear();
      return;
    }
    if (view == null) {
      view = new RegionView(live, location.region(), this::choose);
      add(view);
      revalidate();
    }
    view.show(part);
    ask(new Dimension(Theme.px(WIDTH_WANTED), view.heightFor(Theme.px(width))));
  }

  @Override
  public void clear() {
    if (view != null) {
      TextEditing.releaseFocus(view);
      view = null;
      removeAll();
      ask(new Dimension());
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return isPreferredSizeSet() ? super.getPreferredSize() : new Dimension(wanted);
  }

  @Override
  public Dimension getMinimumSize() {
    return isMinimumSizeSet() ? super.getMinimumSize() : new Dimension();
  }

  /** Panels may draw themselves differently for another width. */
  @Override
  public void setBounds(int x, int y, int width, int height) {
    if (width != getWidth()) {
      requestRedraw();
    }
    super.setBounds(x, y, width, height);
  }

  /** Swing calls this when the application has changed its look and feel. */
  @Override
  public void updateUI() {
    super.updateUI();
    requestRedraw();
  }

  private void choose(String name) {
    tab = name;
    requestRedraw();
  }

  private void requestRedraw() {
    // The superclass's constructor gets here before the context is set.
    if (context != null) {
      context.host().redraws().request();
    }
  }

  private void ask(Dimension size) {
    if (!size.equals(wanted)) {
      wanted = size;
      revalidate();
      repaint();
    }
  }
}
