package mortise.data.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The immutable collections against the JDK's, in every version that random edits leave behind. */
class PersistentCollectionsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {5, 24, 25, 200})
  void aNodeIsASortedMapAtAnySize(int keys) {
    var versions = new HashMap<Node, Map<String, Object>>();
    var model = new TreeMap<String, Object>();
    Node node = Node.EMPTY;
    for (int step = 0; step < 2000; step++) {
      // "Aa" and "BB" have one hash.
      int number = random.nextInt(keys);
      String key = (number % 2 == 0 ? "Aa" : "BB") + number / 2;
      Integer value = random.nextInt(8);
      Node next = value == 0 ? node.without(key) : node.with(key, value);
      boolean same = value == 0 ? model.remove(key) == null : value.equals(model.put(key, value));
      assertThat(next.equals(node)).isEqualTo(same);
      node = next;
      versions.put(node, new TreeMap<>(model));
    }
    versions.forEach(
        (version, wanted) -> {
          assertThat(List.copyOf(version.keys())).isEqualTo(List.copyOf(wanted.keySet()));
          assertThat(version.keys().stream().map(version::get).toList())
              .isEqualTo(List.copyOf(wanted.values()));
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 30, 55})
  void idsAreToldApartHoweverManyOfTheirLowBitsAgree(int shift) {
    var versions = new HashMap<IdMap, Map<Long, Node>>();
    var model = new HashMap<Long, Node>();
    IdMap map = IdMap.EMPTY;
    for (int step = 0; step < 1000; step++) {
      long id = (long) random.nextInt(200) << shift;
      if (random.nextInt(3) == 0) {
        model.remove(id);
        map = map.minus(id);
      } else {
        model.put(id, Node.EMPTY.with("step", step));
        map = map.plus(id, model.get(id));
      }
      versions.put(map, Map.copyOf(model));
    }
    versions.forEach(
        (version, wanted) -> {
          for (long number = 0; number < 200; number++) {
            assertThat(version.get(number << shift) == wanted.get(number << shift)).isTrue();
          }
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void anItemIsFoundAtItsPositionAlsoOnceIdsAreOutOfOrder(int kindsOfEdit) {
    var model = new ArrayList<Long>();
    ItemList list = ItemList.EMPTY;
    for (long id = 1; id < 300; id++) {
      int kind = model.size() < 20 ? 0 : random.nextInt(kindsOfEdit);
      int at = random.nextInt(Math.max(1, model.size()));
      if (kind == 1) {
        list = list.remove(model.remove(at));
      } else if (kind == 3) {
        model.add(0, model.remove(at));
        list = list.move(at, 0);
      } else {
        model.add(kind == 0 ? 1000 + id : id);
        list = list.append(model.get(model.size() - 1), Node.EMPTY);
      }
      for (long sought : List.of(0L, 1005L, 1000 + id / 2, id, 1000 + id, 2000L)) {
        assertThat(list.indexOf(sought)).isEqualTo(model.indexOf(sought));
      }
    }
  }

  @Test
  void aNumberIsThreeDigitsOrMoreAfterTheLastPoint() {
    ItemList list = ItemList.EMPTY;
    List<String> names = List.of("a", "a.001", "a.002", "a.01", "a.1000", ".001", "007", "b");
    for (int id = 0; id < names.size(); id++) {
      list = list.append(id, Node.EMPTY.with(ItemList.NAME, names.get(id)));
    }
    ItemList all = list;
    assertThat(names.stream().map(name -> all.freeName(name, 99, 64)))
        .containsExactly(
            "a.003", "a.003", "a.003", "a.01.001", "a.003", ".002", "007.001", "b.001");
    assertThat(all.freeName("a", 1, 64)).as("its own number").isEqualTo("a.001");
    assertThat(all.freeName("a", 7, 64)).as("from another stem").isEqualTo("a.003");
  }
}
