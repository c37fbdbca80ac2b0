package mortise.wm.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.api.property.EnumItem;
import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import org.junit.jupiter.api.Test;

class MenuEntriesTest {
  private static final Widget SEPARATOR = new Widget.Separator();
  private static final Widget ONE = Widget.Action.of("One", Call.of("test.one"));
  private static final Widget TWO = Widget.Action.of("Two", Call.of("test.two"));
  private static final Call SET = Call.of("wm.context_set").set("path", "scene.mode");

  @Test
  void separatorsAtTheEndsAreDropped() {
    assertThat(MenuEntries.tidy(List.of(SEPARATOR, ONE, SEPARATOR))).containsExactly(ONE);
  }

  @Test
  void adjacentSeparatorsBecomeOne() {
    assertThat(MenuEntries.tidy(List.of(ONE, SEPARATOR, SEPARATOR, TWO)))
        .containsExactly(ONE, SEPARATOR, TWO);
  }

  @Test
  void groupsAreReplacedByTheirContent() {
    Widget nested =
        Widget.Group.column(List.of(ONE, new Widget.Spacer(), Widget.Group.column(List.of(TWO))));
    assertThat(MenuEntries.of(List.of(nested))).containsExactly(ONE, TWO);
  }

  @Test
  void aBooleanBecomesATickThatSetsTheOpposite() {
    List<Widget.Action> entries =
        actions(entriesOf(PropertyInfo.Kind.BOOLEAN, Widget.Style.PLAIN, true));
    assertThat(entries).extracting(Widget.Action::sign).containsExactly(Widget.Sign.TICK);
    assertThat(entries).extracting(Widget.Action::on).containsExactly(true);
    assertThat(entries).extracting(Widget.Action::call).containsExactly(SET.set("value", false));
  }

  @Test
  void anEnumBecomesASubmenuOfItsItems() {
    assertThat(entriesOf(PropertyInfo.Kind.ENUM, Widget.Style.PLAIN, "B"))
        .singleElement()
        .isInstanceOfSatisfying(
            Widget.Opener.class,
            opener ->
                assertThat(opener.entries())
                    .extracting(Widget::text)
                    .containsExactly("First", "Second"));
  }

  @Test
  void anExpandedEnumBecomesRadioEntriesInPlace() {
    List<Widget.Action> entries =
        actions(entriesOf(PropertyInfo.Kind.ENUM, Widget.Style.EXPANDED, "B"));
    assertThat(entries).extracting(Widget.Action::sign).containsOnly(Widget.Sign.RADIO);
    assertThat(entries).extracting(Widget.Action::on).containsExactly(false, true);
    assertThat(entries)
        .extracting(Widget.Action::call)
        .containsExactly(SET.set("value", "A"), SET.set("value", "B"));
  }

  @Test
  void eachFlagBecomesATickThatSwitchesOnlyThatFlag() {
    List<Widget.Action> entries =
        actions(entriesOf(PropertyInfo.Kind.FLAGS, Widget.Style.EXPANDED, List.of("A")));
    assertThat(entries).extracting(Widget.Action::sign).containsOnly(Widget.Sign.TICK);
    assertThat(entries)
        .extracting(Widget.Action::call)
        .containsExactly(
            SET.set("path", "scene.mode[\"A\"]").set("value", false),
            SET.set("path", "scene.mode[\"B\"]").set("value", true));
  }

  @Test
  void aTextFieldStaysAField() {
    Widget field = field(PropertyInfo.Kind.STRING, Widget.Style.PLAIN, "text");
    assertThat(MenuEntries.of(List.of(field))).containsExactly(field);
  }

  private static List<Widget.Action> actions(List<Widget> entries) {
    return entries.stream().map(Widget.Action.class::cast).toList();
  }

  private static List<Widget> entriesOf(PropertyInfo.Kind kind, Widget.Style style, Object value) {
    return MenuEntries.of(List.of(field(kind, style, value)));
  }

  private static Widget field(PropertyInfo.Kind kind, Widget.Style style, Object value) {
    return new Widget.Input(
        "Mode",
        Look.PLAIN,
        "Mode",
        "scene.mode",
        Widget.Lifetime.DOCUMENT,
        kind,
        style,
        value,
        List.of(new EnumItem("A", "First"), new EnumItem("B", "Second")),
        NumberDisplay.of(Property.ofInt("mode", 0), LengthUnit.METERS),
        "",
        Optional.empty());
  }
}
