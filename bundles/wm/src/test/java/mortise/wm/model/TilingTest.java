package mortise.wm.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilingTest {
  private static final Rect WINDOW = new Rect(0, 0, 10_000, 10_000);
  private static final Tiling ONE = Tiling.of(1, "view");

  /** Area 1 is the left half. Area 2 lies above area 3 in the right half. */
  private static final Tiling THREE = split(split(ONE, 1, Edge.RIGHT, 0.5), 2, Edge.BOTTOM, 0.5);

  @Test
  void aSplitGivesTheNewAreaItsShareAtTheSide() {
    assertThat(cells(split(ONE, 1, Edge.TOP, 0.25)))
        .containsExactly(new Rect(0, 2500, 10_000, 7500), new Rect(0, 0, 10_000, 2500));
  }

  @ParameterizedTest
  @CsvSource({"0, 500", "1, 9500"})
  void aSplitLeavesBothAreasTheSmallestSize(double share, int width) {
    assertThat(area(split(ONE, 1, Edge.LEFT, share), 2).cell().width()).isEqualTo(width);
  }

  @Test
  void aNarrowAreaCanBeSplitOnlyAcross() {
    AreaState narrow = area(split(ONE, 1, Edge.LEFT, 0.09), 2);
    assertThat(Tiling.canSplit(narrow, Edge.LEFT)).isFalse();
    assertThat(Tiling.canSplit(narrow, Edge.TOP)).isTrue();
  }

  @Test
  void onlyANeighbourThatSharesAWholeSideCanBeJoined() {
    assertThat(THREE.neighbourAlong(area(THREE, 2), Edge.BOTTOM)).contains(area(THREE, 3));
    assertThat(THREE.neighbourAlong(area(THREE, 2), Edge.LEFT)).isEmpty();
    assertThat(THREE.neighbourAlong(area(THREE, 1), Edge.RIGHT)).isEmpty();
  }

  @Test
  void joiningUndoesASplit() {
    assertThat(THREE.join(area(THREE, 2), Edge.BOTTOM)).isEqualTo(split(ONE, 1, Edge.RIGHT, 0.5));
  }

  @Test
  void theNeighboursOfAClosedAreaFillItsPlace() {
    assertThat(cells(THREE.close(area(THREE, 1)).orElseThrow()))
        .containsExactly(new Rect(0, 0, 10_000, 5000), new Rect(0, 5000, 10_000, 5000));
  }

  @Test
  void theLastAreaCannotBeClosed() {
    assertThat(ONE.close(area(ONE, 1))).isEmpty();
  }

  @Test
  void anEdgeMovesForAllAreasThatTouchIt() {
    assertThat(cells(THREE.moveEdge(area(THREE, 2), Edge.LEFT, 0.3)))
        .containsExactly(
            new Rect(0, 0, 3000, 10_000),
            new Rect(3000, 0, 7000, 5000),
            new Rect(3000, 5000, 7000, 5000));
  }

  @Test
  void anEdgeStopsBeforeAnAreaBecomesTooSmall() {
    assertThat(area(THREE.moveEdge(area(THREE, 1), Edge.RIGHT, 1), 2).cell().width())
        .isEqualTo(500);
  }

  @Test
  void aGapIsInvalid() {
    assertThat(new Tiling(THREE.areas().subList(0, 2)).isValid()).isFalse();
  }

  @Test
  void anOverlapIsInvalidEvenIfTheSizesAddUp() {
    assertThat(THREE.with(area(THREE, 3).at(area(THREE, 2).cell())).isValid()).isFalse();
  }

  @Test
  void aRepeatedIdIsInvalid() {
    assertThat(ONE.split(area(ONE, 1), Edge.LEFT, 0.5, 1, "").isValid()).isFalse();
  }

  @Test
  void anAreaOutsideTheWindowIsInvalid() {
    assertThat(ONE.with(area(ONE, 1).at(WINDOW.offsetBy(new Rect(1, 0, 0, 0)))).isValid())
        .isFalse();
  }

  @Test
  void everyChangeKeepsTheTilingValid() {
    var random = new Random(4);
    int most = 0;
    for (int window = 0; window < 10; window++) {
      Tiling tiling = ONE;
      for (int step = 0; step < 150; step++) {
        Tiling before = tiling;
        tiling = changeAtRandom(tiling, random);
        assertThat(tiling.isValid()).as("%s became %s", before, tiling).isTrue();
        most = Math.max(most, tiling.areas().size());
      }
    }
    assertThat(most).isGreaterThan(10);
  }

  private static Tiling changeAtRandom(Tiling tiling, Random random) {
    AreaState area = tiling.areas().get(random.nextInt(tiling.areas().size()));
    Edge side = Edge.values()[random.nextInt(4)];
    return switch (random.nextInt(5)) {
      case 0, 1 ->
          Tiling.canSplit(area, side)
              ? split(tiling, area.id(), side, random.nextDouble())
              : tiling;
      case 2 -> tiling.neighbourAlong(area, side).isPresent() ? tiling.join(area, side) : tiling;
      case 3 -> tiling.close(area).orElse(tiling);
      default ->
          Tiling.isInner(area, side) ? tiling.moveEdge(area, side, random.nextDouble()) : tiling;
    };
  }

  private static Tiling split(Tiling tiling, int id, Edge side, double share) {
    int free = tiling.areas().stream().mapToInt(AreaState::id).max().orElseThrow() + 1;
    return tiling.split(area(tiling, id), side, share, free, "other");
  }

  private static AreaState area(Tiling tiling, int id) {
    return tiling.find(id).orElseThrow();
  }

  private static List<Rect> cells(Tiling tiling) {
    return tiling.areas().stream().map(AreaState::cell).toList();
  }
}
