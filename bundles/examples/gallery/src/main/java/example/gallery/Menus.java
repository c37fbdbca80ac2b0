package example.gallery;

import java.nio.file.Path;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Hovered;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** Menus, a pie, a popover, presets and an entry in the right-click menu. */
public final class Menus {
  static final String MAIN = "gallery.menu";
  static final String PIE = "gallery.pie";
  static final String POPOVER = "gallery.options";
  private static final Call AT_POINTER = Call.of("wm.call_menu").set("id", MAIN);
  private static final Call AS_PIE = Call.of("wm.call_menu_pie").set("id", PIE);

  private Menus() {}

  /** An operator with an enum argument, which menus expand. */
  @Component
  @OperatorType(id = "gallery.set_shape", label = "Set Shape")
  public static final class SetShape implements SimpleOperator {
    @Override
    public List<Property<?>> properties() {
      return List.of(Sample.SHAPE);
    }

    @Override
    public void run(Context context, Values args) {
      Sample.of(context).set(Sample.SHAPE, args.get(Sample.SHAPE));
    }
  }

  /** One entry of each kind. */
  @Component
  @MenuType(id = MAIN, label = "Menus")
  public static final class Main implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      layout.operator(AT_POINTER).text("This Menu at the Pointer");
      layout.operator(AS_PIE).text("Pie Menu").icon("chart-donut");
      layout.separator();
      layout.label("Quality");
      layout.prop(sample, Sample.QUALITY).expand();
      layout.separator();
      layout.props(sample, List.of(Sample.SMOOTH, Sample.EDGES, Sample.COUNT));
      layout.submenu("Set Shape").operator(SetShape.class).each(Sample.SHAPE);
      Path folder =
          context.document().file().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
      layout
          .submenu("Documents Nearby")
          .files(folder, "mortise", file -> Call.of("wm.open").set("path", file.toString()));
    }
  }

  /** Any menu can open as a pie. */
  @Component
  @MenuType(id = PIE, label = "Quick Set")
  public static final class Pie implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(SetShape.class).each(Sample.SHAPE);
      layout.prop(Sample.of(context), Sample.SMOOTH);
      layout.prop(Sample.of(context), Sample.QUALITY);
    }
  }

  /** A panel that names no editor is only a popover. */
  @Component
  @PanelType(id = POPOVER, label = "Options")
  public static final class Options implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      layout.presets("gallery.options", sample.path(Sample.OPACITY), sample.path(Sample.TINT));
      layout.prop(sample, Sample.OPACITY).slider();
      layout.prop(sample, Sample.TINT);
    }
  }

  /** Adds "Set to Highest" to the right-click menu of a number field that has a maximum. */
  @Component
  @Append("ui.button_context")
  public static final class Highest implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      context
          .get(Hovered.VALUE)
          .filter(
              value ->
                  value.property().max() < Integer.MAX_VALUE
                      && value.property().kind() != PropertyInfo.Kind.COLOR)
          .ifPresent(
              value ->
                  layout
                      .operator(
                          Call.of("wm.context_set")
                              .set("path", value.path())
                              .set("value", value.property().max()))
                      .text("Set to Highest"));
    }
  }

  /** The keys that work while the pointer is over the gallery. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(
          KeymapItem.of(Gallery.EDITOR, "M", AT_POINTER),
          KeymapItem.of(Gallery.EDITOR, "P", AS_PIE));
    }
  }
}
