package example.gallery;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** A field for each kind of property. */
public final class Fields {
  private Fields() {}

  /** Numbers and vectors. */
  @Component
  @PanelType(
      id = "gallery.numbers",
      label = "Numbers",
      editor = Gallery.EDITOR,
      region = "main",
      tab = "Fields",
      order = 1)
  public static final class Numbers implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      layout.props(sample, List.of(Sample.COUNT, Sample.LENGTH, Sample.ANGLE));
      layout.prop(sample, Sample.OPACITY).slider();
      layout.prop(sample, Sample.OFFSET);
      layout.prop(sample, Sample.TILES).expand();
    }
  }

  /** Booleans, enums, flags and a colour. */
  @Component
  @PanelType(
      id = "gallery.choices",
      label = "Choices",
      editor = Gallery.EDITOR,
      region = "main",
      tab = "Fields",
      order = 2)
  public static final class Choices implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      layout.props(sample, List.of(Sample.SMOOTH, Sample.SHAPE, Sample.EDGES, Sample.TINT));
      layout.prop(sample, Sample.QUALITY).expand();
      layout.prop(sample, Sample.EDGES).expand();
      layout.prop(sample, Sample.MIRROR).toggle();
    }
  }

  /** Strings and references. */
  @Component
  @PanelType(id = "gallery.text", label = "Text", editor = Gallery.EDITOR, tab = "Fields")
  public static final class Text implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values sample = Sample.of(context);
      layout.props(sample, List.of(Sample.TITLE, Sample.SECRET, Sample.PICTURE, Sample.TARGET));
      layout.prop(sample, Sample.NEXT_TASK).search(sample, Lists.TASKS);
      layout.prop(sample, Sample.NOTES);
    }
  }
}
