package mortise.wm.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListPositionsTest {

  @Test
  void anUnfilteredListShowsEachItemInItsOwnRow() {
    ListPositions positions = ListPositions.all(Integer.MAX_VALUE);
    assertThat(positions.size()).isEqualTo(Integer.MAX_VALUE);
    assertThat(positions.itemAt(1_000_000)).isEqualTo(1_000_000);
    assertThat(positions.rowOf(1_000_000)).isEqualTo(1_000_000);
  }

  @Test
  void aRowPastTheEndIsRefused() {
    assertThatThrownBy(() -> ListPositions.all(3).itemAt(3))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void rowsAndItemsMapToEachOther() {
    ListPositions positions = ListPositions.of(List.of(4, 0, 2), 5);
    assertThat(positions.size()).isEqualTo(3);
    assertThat(Stream.of(0, 1, 2).map(positions::itemAt)).containsExactly(4, 0, 2);
    assertThat(Stream.of(4, 0, 2).map(positions::rowOf)).containsExactly(0, 1, 2);
  }

  @Test
  void anItemThatIsFilteredOutHasNoRow() {
    assertThat(ListPositions.of(List.of(0, 2), 3).rowOf(1)).isEqualTo(-1);
  }

  @Test
  void aFilterThatMatchesNothingLeavesNoRows() {
    ListPositions positions = ListPositions.of(List.of(), 3);
    assertThat(positions.size()).isZero();
    assertThat(positions.rowOf(0)).isEqualTo(-1);
  }

  @Test
  void noActiveItemMeansNoActiveRow() {
    assertThat(ListPositions.all(3).rowOf(-1)).isEqualTo(-1);
    assertThat(ListPositions.of(List.of(1), 3).rowOf(-1)).isEqualTo(-1);
  }

  @Test
  void filteringKeepsTheCollectionsOrder() {
    assertThat(ListPositions.of(List.of(0, 2, 4), 5).isInCollectionOrder()).isTrue();
  }

  @Test
  void sortingLeavesTheCollectionsOrder() {
    assertThat(ListPositions.of(List.of(0, 4, 2), 5).isInCollectionOrder()).isFalse();
  }
}
