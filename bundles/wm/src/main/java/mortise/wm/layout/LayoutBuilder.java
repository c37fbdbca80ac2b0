package mortise.wm.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Button;
import mortise.api.ui.Field;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.data.Cell;
import mortise.data.Cursor;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/** Collects what a draw function adds. Buttons stay open to change until the tree is built. */
final class LayoutBuilder implements Layout {
  private final Drawing drawing;
  private final Fields fields;
  private final List<Supplier<List<Widget>>> parts = new ArrayList<>();

  LayoutBuilder(Drawing drawing, Fields fields) {
    this.fields = fields;
    this.drawing = drawing;
  }

  List<Widget> build() {
    return parts.stream().flatMap(part -> part.get().stream()).toList();
  }

  @Override
  public void label(String text) {
    requireNonNull(text, "A label needs a text.");
    add(() -> new Widget.Label(text, false));
  }

  @Override
  public void alert(String text) {
    requireNonNull(text, "An alert needs a text.");
    add(() -> new Widget.Label(text, true));
  }

  @Override
  public Field prop(Values values, Property<?> property) {
    Cell cell = ((Cursor) values).cell(property);
    var caption = new Caption(property.label());
    add(() -> fields.of(cell, caption.text));
    return caption;
  }

  @Override
  public Button operator(Call call) {
    var button = new ButtonBuilder(requireNonNull(call));
    add(button::build);
    return button;
  }

  @Override
  public Field menu(String id) {
    var caption = new Caption(drawing.registry().require(Role.MENU, id).text("label"));
    add(() -> new Widget.MenuLink(caption.text, id));
    return caption;
  }

  @Override
  public void separator() {
    add(Widget.Separator::new);
  }

  @Override
  public void spacer() {
    add(Widget.Spacer::new);
  }

  @Override
  public Layout row() {
    return group(Widget.Flow.ROW);
  }

  @Override
  public Layout column() {
    return group(Widget.Flow.COLUMN);
  }

  @Override
  public Layout box() {
    return group(Widget.Flow.BOX);
  }

  @Override
  public Fold fold(String id) {
    boolean open = drawing.isOpen(id, false);
    var header = new LayoutBuilder(drawing, fields);
    var body = new LayoutBuilder(drawing, fields);
    add(() -> new Widget.Section(id, open, header.build(), body.build()));
    return new OpenFold(header, open ? Optional.of(body) : Optional.empty());
  }

  @Override
  public void preferences(String addonId) {
    List<Widget> drawn = drawing.preferences(addonId);
    parts.add(() -> drawn);
  }

  @Override
  public void lastOperation() {
    List<Widget> drawn = drawing.lastOperation();
    parts.add(() -> drawn);
  }

  private Layout group(Widget.Flow flow) {
    var inner = new LayoutBuilder(drawing, fields);
    add(() -> new Widget.Group(flow, inner.build()));
    return inner;
  }

  private void add(Supplier<Widget> widget) {
    parts.add(() -> List.of(widget.get()));
  }

  private record OpenFold(Layout header, Optional<Layout> body) implements Fold {}

  private static final class Caption implements Field {
    private String text;

    Caption(String text) {
      this.text = text;
    }

    @Override
    public Field text(String other) {
      text = requireNonNull(other);
      return this;
    }
  }

  private final class ButtonBuilder implements Button {
    private Call call;
    private Optional<String> text = Optional.empty();
    private Optional<Boolean> checked = Optional.empty();
    private String question = "";

    ButtonBuilder(Call call) {
      this.call = call;
    }

    @Override
    public Button text(String other) {
      text = Optional.of(other);
      return this;
    }

    @Override
    public <T> Button set(Property<T> argument, T value) {
      call = call.set(argument, value);
      return this;
    }

    @Override
    public Button checked(boolean state) {
      checked = Optional.of(state);
      return this;
    }

    @Override
    public Button confirm(String asked) {
      question = requireNonNull(asked);
      return this;
    }

    Widget build() {
      Optional<Contribution<Operator>> operator =
          drawing.registry().find(Role.OPERATOR, call.operator());
      return new Widget.Action(
          text.or(() -> operator.map(Contribution::label)).orElse(call.operator()),
          call,
          drawing.description(call),
          drawing.shortcutOf(call),
          drawing.refusal(call),
          checked,
          question);
    }
  }
}
