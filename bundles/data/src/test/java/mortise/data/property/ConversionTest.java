package mortise.data.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.Rgba;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.data.json.Json;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest extends SceneTestBase {
  private enum Axis {
    X,
    Y,
    Z
  }

  private enum Mode {
    FAST,
    EXACT
  }

  private static final Property<Integer> WHOLE = Property.ofInt("whole", 1).range(0, 10);
  private static final Property<Mode> MODE = Property.ofEnum("mode", Mode.FAST);
  private static final Property<Set<Axis>> AXES =
      Property.ofFlags("axes", Axis.class, Set.of(Axis.X));
  private static final Property<List<Double>> SIZE =
      Property.ofFloatVector("size", 1, 1, 1).range(0, 10).unit(Unit.LENGTH);
  private static final Property<Rgba> TINT = Property.ofColor("tint", new Rgba(0, 0, 0));
  private static final Property<Integer> DEPTH = Property.ofInt("depth", 1);
  private static final Property<Values> INNER = Property.ofGroup("inner", List.of(DEPTH));
  private static final Property<Integer> LOCKED = Property.ofInt("locked", 1).readOnly();

  @BeforeEach
  void declareEveryKind() {
    declare(
        WHOLE,
        MODE,
        AXES,
        SIZE,
        TINT,
        INNER,
        LOCKED,
        Property.ofFloat("real", 0.5).range(0, 1),
        Property.ofBoolean("on", false),
        Property.ofString("short", "").maxLength(3),
        Property.ofString("text", ""),
        Property.ofIntVector("cell", 0, 0),
        Property.ofBooleanVector("mirror", false, false),
        Property.ofFloat("angle", 0).unit(Unit.ANGLE),
        Property.ofBytes("bytes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      whole     | 99999999999    | 10
      whole     | 2 * 3          | 6
      real      | -2             | 0.0
      real      | 1e-1           | 0.1
      on        | True           | true
      short     | ab\uD83D\uDE00cd | "ab\uD83D\uDE00"
      text      | 007            | "007"
      mode      | exact          | "EXACT"
      size      | [100mm, 2, 99] | [0.1,2.0,10.0]
      size.y    | 1ft            | [1.0,0.3048,1.0]
      cell[-1]  | 4              | [0,4]
      mirror    | [true, FALSE]  | [true,false]
      angle     | 180deg         | 3.141592653589793
      axes      | [z, "y"]       | ["Y","Z"]
      axes["z"] | true           | ["X","Z"]
      axes["x"] | false          | []
      axes      | []             | []
      tint      | #FF0000        | [1.0,0.0,0.0,1.0]
      inner     | {depth: 3}     | {"depth":3}
      """)
  void textIsReadByThePropertysType(String path, String text, String json) {
    assign(path, text);
    assertThat(Json.write(get(path.replaceFirst("[.\\[].*", "")))).isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      whole  | 2.5       | scene.whole must be a whole number, not "2.5".
      real   | NaN       | finite number
      real   | 0,5       | use a point for decimals
      on     | maybe     | true or false
      mode   | EXCT      | Did you mean "EXACT"?
      size   | [1,2]     | scene.size needs 3 values, not 2.
      size   | 1,2,3     | square brackets
      size   | [1,2,3kg] | It may end in cm, ft
      cell   | [1,2.5]   | whole number
      axes   | [W]       | no item "W"
      inner  | {dept: 1} | Did you mean "depth"?
      locked | 2         | read-only
      bytes  | abc       | read-only
      """)
  void aValueOfTheWrongKindIsRefusedWithTheCause(String path, String text, String cause) {
    Node before = store.snapshot();
    assertThatThrownBy(() -> assign(path, text))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining(cause);
    assertThat(store.snapshot()).isSameAs(before);
  }

  @Test
  void anAmountIsAddedInDecimal() {
    assertThat(Conversion.add(scene().cell(WHOLE), 10, "-3")).isEqualTo(7.0);
    assertThat(Conversion.add(scene().cell(SIZE), List.of(0.1, 2.0, 10.0), "[0.2,0,-1]"))
        .isEqualTo(List.of(0.3, 2.0, 9.0));
  }

  @Test
  void anAmountCannotBeAddedToAnEnum() {
    assertThatThrownBy(() -> Conversion.add(scene().cell(MODE), "FAST", "1"))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("cannot be set relatively");
  }

  @Test
  void codeSeesEachKindInItsJavaType() {
    Values scene = scene();
    edit(
        () -> {
          scene.set(MODE, Mode.EXACT);
          scene.set(AXES, Set.of(Axis.Z, Axis.Y));
          scene.set(SIZE, List.of(1.0, 2.0, 30.0));
          scene.set(TINT, new Rgba(1, 0.5, 2));
          scene.get(INNER).set(DEPTH, 2);
        });
    assertThat(scene.get(MODE)).isEqualTo(Mode.EXACT);
    assertThat(scene.get(AXES)).containsExactly(Axis.Y, Axis.Z);
    assertThat(scene.get(SIZE)).containsExactly(1.0, 2.0, 10.0);
    assertThat(scene.get(TINT)).isEqualTo(new Rgba(1, 0.5, 1));
    assertThat(scene.get(INNER).get(DEPTH)).isEqualTo(2);
  }

  @Test
  void codeMaySetAReadOnlyProperty() {
    edit(() -> scene().set(LOCKED, 5));
    assertThat(scene().get(LOCKED)).isEqualTo(5);
  }

  @Test
  void unsettingRestoresTheDefault() {
    assertThat(scene().isSet(AXES)).isFalse();
    assign("axes", "[y]");
    assertThat(scene().isSet(AXES)).isTrue();
    edit(() -> scene().unset(AXES));
    assertThat(scene().isSet(AXES)).isFalse();
    assertThat(scene().get(AXES)).containsExactly(Axis.X);
  }

  @Test
  void aNumberStoredAsTextReadsAsTheNumber() {
    store.replace(Store.DOCUMENT.member("scene"), Node.EMPTY.with("whole", "7"));
    assertThat(scene().get(WHOLE)).isEqualTo(7);
  }

  private void storeValuesThenNarrowTheirTypes() {
    assign("whole", "8");
    assign("real", "1");
    assign("mode", "EXACT");
    declare(
        WHOLE.range(0, 5),
        Property.ofInt("real", 0),
        Property.ofEnum(
            "mode", "FAST", List.of(new EnumItem("NEW", ""), new EnumItem("FAST", ""))));
  }

  @Test
  void aValueThatNoLongerFitsReadsAsTheDefaultWithOneWarning() {
    storeValuesThenNarrowTheirTypes();
    resolve("scene").read();
    assertThat(resolve("scene").read()).isEqualTo(Map.of("whole", 1, "real", 1, "mode", "FAST"));
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("does not fit"));
  }

  @Test
  void aValueThatNoLongerFitsIsKept() {
    storeValuesThenNarrowTheirTypes();
    resolve("scene").read();
    declareEveryKind();
    assertThat(List.of(get("whole"), get("mode"))).containsExactly(8, "EXACT");
  }
}
