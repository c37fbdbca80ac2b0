package mortise.wm.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.api.property.Items;
import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.ui.Field;
import mortise.api.ui.Layout;
import mortise.data.property.Cursor;
import mortise.data.property.PropertyCell;
import mortise.data.property.Schema;
import mortise.data.tree.Store;
import mortise.wm.call.Adjustment;
import mortise.wm.keymap.ShortcutArguments;
import mortise.wm.model.FileRequest;
import mortise.wm.model.Look;
import mortise.wm.model.NumberDisplay;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;

/**
 * Collects the settings of a field that a draw function adds. A property that holds several values
 * becomes one field for each.
 */
final class FieldBuilder extends WidgetBuilder<Field> implements Field {
  private static final Map<PropertyInfo.Kind, PropertyInfo.Kind> COMPONENT_KINDS =
      Map.of(
          PropertyInfo.Kind.BOOLEAN_VECTOR, PropertyInfo.Kind.BOOLEAN,
          PropertyInfo.Kind.INT_VECTOR, PropertyInfo.Kind.INT,
          PropertyInfo.Kind.FLOAT_VECTOR, PropertyInfo.Kind.FLOAT);

  private final DrawState drawState;
  private final PropertyCell cell;
  private final Property<?> property;

  /** The kind of the property or, for a vector, of its components. */
  private final PropertyInfo.Kind kind;

  private final Optional<Owner> declarer;
  private final String label;
  private final String description;
  private boolean sideBySide;
  private Widget.Style style;
  private String source = "";
  private int part = -1;

  FieldBuilder(DrawState drawState, PropertyCell cell, boolean inRow) {
    this.drawState = drawState;
    this.cell = cell;
    this.property = cell.property();
    this.kind = COMPONENT_KINDS.getOrDefault(property.kind(), property.kind());
    this.declarer =
        cell.owner().schema().owner() instanceof Contribution<?> declaring
            ? Optional.of(declaring.owner())
            : cell.owner().isCustom() ? Optional.empty() : Optional.of(drawState.owner());
    this.label = shown(property.label());
    this.description = shown(property.description());
    this.sideBySide = inRow;
    this.style =
        property.has(PropertyInfo.Flag.PASSWORD)
            ? Widget.Style.PASSWORD
            : property.has(PropertyInfo.Flag.MULTI_LINE)
                ? Widget.Style.MULTI_LINE
                : Widget.Style.PLAIN;
  }

  @Override
  public Field slider() {
    return styled(
        Widget.Style.SLIDER,
        (kind == PropertyInfo.Kind.FLOAT
                && Double.isFinite(property.softMax() - property.softMin()))
            || (kind == PropertyInfo.Kind.INT
                && property.softMin() > Integer.MIN_VALUE
                && property.softMax() < Integer.MAX_VALUE),
        "is no number with a range, so it cannot be a slider");
  }

  @Override
  public Field expand() {
    sideBySide = true;
    return isVector()
        ? this
        : styled(
            Widget.Style.EXPANDED,
            kind == PropertyInfo.Kind.ENUM || kind == PropertyInfo.Kind.FLAGS,
            "is no enum, flag set or vector, so it cannot be expanded");
  }

  @Override
  public Field previews() {
    return styled(
        Widget.Style.PREVIEWS,
        kind == PropertyInfo.Kind.ENUM || kind == PropertyInfo.Kind.FLAGS,
        "is no enum or flag set, so it has no previews");
  }

  @Override
  public Field toggle() {
    sideBySide = true;
    return styled(
        Widget.Style.TOGGLE,
        kind == PropertyInfo.Kind.BOOLEAN,
        "is no boolean, so it cannot be a toggle");
  }

  @Override
  public Field part(int index) {
    part = index;
    return styled(
        style, isVector() && index >= 0 && index < parts().size(), "has no part " + index);
  }

  @Override
  public Field search(Values values, Property<Items> collection) {
    source = ((Cursor) values).cell(collection).path();
    return styled(
        Widget.Style.SEARCH,
        kind == PropertyInfo.Kind.STRING,
        "is no string, so it cannot hold a name");
  }

  Field withStringStyle(Widget.Style wanted) {
    return styled(wanted, kind == PropertyInfo.Kind.STRING, "is no string");
  }

  @Override
  List<Widget> build(Look around) {
    Look look = look(around).orElse("", description).enabledIf(!cell.isReadOnly());
    String text = textOr(label);
    if (Schema.isStructure(property)) {
      return structure(text, look(around));
    }
    if (isVector()) {
      return List.of(
          part >= 0 ? partOf(part, textOr(label + " " + letter(part)), look) : vector(text, look));
    }
    Object value =
        kind == PropertyInfo.Kind.REFERENCE
            ? cell.target().map(ItemNames::of).orElse("")
            : cell.plain();
    return List.of(input(text, look, text.isEmpty() ? label : text, "", value));
  }

  private List<Widget> structure(String text, Look look) {
    var holder = new LayoutBuilder(drawState, false);
    Layout box = holder.box().scale(look.width(), 1);
    if (!text.isEmpty()) {
      box.label(text).untranslated().icon(look.icon()).tooltip(description);
    }
    if (kind == PropertyInfo.Kind.GROUP) {
      box.props(cell.group(), property.members());
    } else {
      ((LayoutBuilder) box).add(new ListBuilder(drawState, cell)).withFieldsOfActive();
    }
    return holder.build(look);
  }

  private Widget vector(String text, Look look) {
    Look inner = look.ofParts().orElse("", look.tooltip());
    List<Widget> fields =
        IntStream.range(0, parts().size())
            .mapToObj(
                index ->
                    partOf(
                        index,
                        index == 0 && !sideBySide
                            ? (text + " " + letter(0)).strip()
                            : letter(index),
                        inner))
            .toList();
    var block =
        new Widget.Group(sideBySide ? Widget.Flow.ROW : Widget.Flow.COLUMN, look, true, 0, fields);
    return sideBySide && !text.isEmpty() ? new Widget.Vector(text, look, block, false) : block;
  }

  private Widget partOf(int index, String text, Look look) {
    return input(text, look, label + " " + letter(index), "[" + index + "]", parts().get(index));
  }

  private Widget input(String text, Look look, String name, String suffix, Object value) {
    boolean choice = kind == PropertyInfo.Kind.ENUM || kind == PropertyInfo.Kind.FLAGS;
    return new Widget.Input(
        text,
        look,
        name,
        cell.path() + suffix,
        lifetime(),
        kind,
        kind == PropertyInfo.Kind.REFERENCE ? Widget.Style.SEARCH : style,
        value,
        choice ? cell.choices().stream().map(this::shown).toList() : List.of(),
        NumberDisplay.of(
            property, property.unit() != Unit.NONE ? drawState.lengthUnit() : LengthUnit.METERS),
        source,
        FileRequest.of(
            name,
            drawState.hostText("Choose"),
            property,
            value.toString(),
            lifetime() == Widget.Lifetime.DOCUMENT));
  }

  private String shown(String declared) {
    return declarer.map(owner -> owner.translateDeclared(declared)).orElse(declared);
  }

  /**
   * Computed items may hold the user's text, so they get only the translations of their own add-on.
   */
  private EnumItem shown(EnumItem item) {
    return property.itemSource().isPresent()
        ? declarer.map(owner -> owner.translate(item)).orElse(item)
        : new EnumItem(item.id(), shown(item.label()), item.icon(), shown(item.description()));
  }

  private Widget.Lifetime lifetime() {
    if (cell.owner().isArguments() && cell.path().startsWith(ShortcutArguments.PATH)) {
      return Widget.Lifetime.PROFILE;
    }
    if (cell.owner().isArguments()) {
      return cell.path().startsWith(Adjustment.PATH)
          ? Widget.Lifetime.LAST_OPERATION
          : Widget.Lifetime.INTERFACE;
    }
    if (cell.isIn(Store.PREFERENCES)) {
      return Widget.Lifetime.PROFILE;
    }
    return cell.isIn(Store.DOCUMENT) ? Widget.Lifetime.DOCUMENT : Widget.Lifetime.INTERFACE;
  }

  private Field styled(Widget.Style wanted, boolean fits, String otherwise) {
    if (!fits) {
      throw new MortiseException(cell.path() + " " + otherwise + ".");
    }
    style = wanted;
    return this;
  }

  private boolean isVector() {
    return kind != property.kind();
  }

  private List<?> parts() {
    return (List<?>) cell.plain();
  }

  private String letter(int index) {
    return parts().size() > 4 ? String.valueOf(index) : "XYZW".substring(index, index + 1);
  }
}
