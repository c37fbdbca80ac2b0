package mortise.wm.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import mortise.api.ui.ListView;
import mortise.base.Messages;
import mortise.data.property.Cursor;
import mortise.data.property.PropertyCell;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/** Collects the settings of a list that a draw function adds. */
final class ListBuilder extends WidgetBuilder<ListView> implements ListView {
  /** How a list is to be drawn. */
  record Options(
      String key,
      Optional<Contribution<ListRows>> type,
      Optional<PropertyCell> active,
      Optional<Property<Boolean>> selection,
      String menu,
      int rows,
      int columns,
      boolean compact,
      Optional<Call> add,
      boolean editable,
      boolean details) {}

  private final DrawState drawState;
  private final PropertyCell cell;
  private String id;
  private Optional<Contribution<ListRows>> type = Optional.empty();
  private Optional<PropertyCell> active = Optional.empty();
  private Optional<Call> add = Optional.empty();
  private Optional<Property<Boolean>> selection = Optional.empty();
  private String menu = "";
  private int rows = 5;
  private int columns = 1;
  private boolean compact;
  private boolean fixed;
  private boolean details;

  ListBuilder(DrawState drawState, PropertyCell cell) {
    this.drawState = drawState;
    this.cell = cell;
    this.id = drawState.idOfList(cell.property().name());
  }

  @Override
  public ListView id(String other) {
    id = requireNonNull(other);
    return this;
  }

  @Override
  public ListView type(Class<? extends ListRows> drawn) {
    ListType declared = drawn.getAnnotation(ListType.class);
    if (declared == null) {
      throw new MortiseException(drawn.getSimpleName() + " has no @ListType annotation.");
    }
    type = Optional.of(drawState.sources().registry().require(Role.LIST, declared.id()));
    return this;
  }

  @Override
  public ListView active(Values values, Property<?> property) {
    if (property.kind() != PropertyInfo.Kind.INT
        && property.kind() != PropertyInfo.Kind.REFERENCE) {
      throw new MortiseException(
          values.path(property) + " is no int or reference, so it cannot hold the active row.");
    }
    active = Optional.of(((Cursor) values).cell(property));
    return this;
  }

  @Override
  public ListView selection(Property<Boolean> selected) {
    if (cell.property().members().stream()
        .noneMatch(member -> member.name().equals(selected.name()))) {
      throw new MortiseException(
          "The items of "
              + cell.path()
              + " have no member "
              + Messages.quote(selected.name())
              + ".");
    }
    selection = Optional.of(selected);
    return this;
  }

  @Override
  public ListView menu(String menuId) {
    menu = requireNonNull(menuId);
    return this;
  }

  @Override
  public ListView rows(int count) {
    rows = (int) requireInRange(count, 1, 100, "A list's rows");
    return this;
  }

  @Override
  public ListView compact() {
    compact = true;
    return this;
  }

  @Override
  public ListView grid(int count) {
    columns = (int) requireInRange(count, 1, 100, "A list's columns");
    return this;
  }

  @Override
  public ListView fixed() {
    fixed = true;
    return this;
  }

  @Override
  public ListView add(Call call) {
    add = Optional.of(call);
    return this;
  }

  void withFieldsOfActive() {
    rows = Math.max(3, Math.min(5, cell.items().size()));
    details = true;
  }

  @Override
  List<Widget> build(Look around) {
    var options =
        new Options(
            id + type.map(found -> "@" + found.id()).orElse(""),
            type,
            active,
            selection,
            menu,
            compact ? 1 : rows,
            compact ? 1 : columns,
            compact,
            add,
            !fixed && !cell.isReadOnly(),
            details);
    return List.of(new ListDrawing(drawState, cell, options, look(around)).widget());
  }
}
