package mortise.swing.widgets;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/** Gives an add-on's own component its place in a layout. */
final class CustomView implements WidgetView {
  private final ViewContext context;
  private final JPanel place = new JPanel(new BorderLayout());
  private CustomComponents.@Nullable Holder holder;
  private Look look = Look.PLAIN;

  CustomView(ViewContext context) {
    this.context = context;
    place.setOpaque(false);
  }

  @Override
  public JComponent component() {
    return place;
  }

  @Override
  public void update(Widget widget) {
    look = widget.look();
    holder = context.customComponents().update(((Widget.Custom) widget).slot(), context);
    holder.getAccessibleContext().setAccessibleName(widget.text());
    if (!place.equals(holder.getParent())) {
      place.removeAll();
      place.add(holder);
      place.revalidate();
    }
  }

  @Override
  public int heightFor(int width) {
    return holder == null ? 0 : (int) Math.round(holder.heightFor(width) * look.height());
  }
}
