package mortise.wm.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import mortise.api.context.MortiseException;
import mortise.data.json.Json;
import mortise.wm.model.AreaState;
import mortise.wm.model.Edge;
import mortise.wm.model.Rect;
import mortise.wm.model.Tiling;
import mortise.wm.model.WindowState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowJsonTest {
  private static final String AREAS = "\"areas\": [{\"id\": 1, \"cell\": [0, 0, 10000, 10000]}]";

  @Test
  void aWindowIsReadBackAsItWasWritten() throws IOException {
    AreaState area =
        Tiling.of(1, "view3d")
            .areas()
            .get(0)
            .withRegion(AreaState.SIDEBAR, old -> new AreaState.RegionState(200, true, "Item"));
    Tiling tiling = new Tiling(List.of(area)).split(area, Edge.BOTTOM, 0.25, 2, "history");
    var window = new WindowState(WindowState.MAIN, new Rect(-20, 30, 800, 600), tiling, 2);
    assertThat(read(Json.write(WindowJson.write(window)))).isEqualTo(window);
  }

  @Test
  void aCentredWindowIsWrittenWithNoPosition() {
    assertThat(Json.write(WindowJson.write(WindowState.FIRST)))
        .isEqualTo(
            "{\"size\":[0,0],\"maximized\":0,\"areas\":[{\"cell\":[0,0,10000,10000],\"editor\":\"\",\"id\":1,\"regions\":{}}]}");
  }

  @Test
  void everythingButTheAreasMayBeLeftOut() throws IOException {
    assertThat(read("{" + AREAS + "}")).isEqualTo(WindowState.FIRST);
  }

  @Test
  void noDataGivesTheDefaultWindow() {
    assertThat(WindowJson.read(null)).isEqualTo(WindowState.FIRST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                                    | "areas" is no list of at most 400
          {"areas": [1]}                                        | "areas" holds no object
          {"areas": [{"id": 1, "cell": [0, 0, 5000, 10000]}]}   | do not cover the window
          {"areas": [{"id": 1, "cell": [0, 0, "wide", 1]}]}     | "cell" holds no number
          {"areas": [{"id": 1, "cell": [0, 0]}]}                | "cell" is no list of 4 numbers
          {"areas": [{"cell": [0, 0, 10000, 10000]}]}           | "id" holds no number
          {AREAS, "size": [1e9, 1]}                             | "size" holds a number past 100000
          {AREAS, "position": 3}                                | "position" is no list of 2 numbers
          """)
  void invalidDataIsRefusedWithTheCause(String json, String cause) {
    assertThatThrownBy(() -> read(json.replace("AREAS", AREAS)))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining(cause);
  }

  private static WindowState read(String json) throws IOException {
    return WindowJson.read(Json.readObject(json));
  }
}
