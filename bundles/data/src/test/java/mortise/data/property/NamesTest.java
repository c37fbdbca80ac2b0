package mortise.data.property;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Pattern;
import mortise.conventions.Names;
import org.junit.jupiter.api.Test;

class NamesTest {
  /** Where a name is split. Ids that scripts use depend on it, so it must never change. */
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "_|(?<=[a-z0-9])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z])");

  @Test
  void aClassNameIsSplitIntoWords() {
    assertThat(Names.label("my.Tools$ExportOBJFile2D")).isEqualTo("Export OBJ File 2D");
  }

  @Test
  void everyNameIsSplitAtTheSameBoundaries() {
    var random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      String name =
          random
              .ints(random.nextInt(8), 0, 7)
              .mapToObj(at -> "azAZ0_é".substring(at, at + 1))
              .collect(joining());

      assertThat(Names.label(name))
          .as(name)
          .isEqualTo(
              BOUNDARY.splitAsStream(name).filter(word -> !word.isEmpty()).collect(joining(" ")));
    }
  }
}
