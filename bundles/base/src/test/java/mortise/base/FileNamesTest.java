package mortise.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource({
    "~\\a, \\, home\\a",
    "~/a, \\, home/a",
    "~/a, /, home/a",
    "~\\a, /, ~\\a",
    "~a, /, ~a"
  })
  void aTildeBeforeASeparatorIsTheHomeFolder(String path, char separator, String expanded) {
    assertThat(FileNames.expandHome(path, separator, "home")).isEqualTo(expanded);
  }

  @ParameterizedTest
  @CsvSource({
    "'Con  .txt', true",
    "CONOUT$, true",
    "lpt².a.b, true",
    "com0, true",
    "com, false",
    "com10, false",
    "' nul', false",
    "a.prn, false",
    "'', false"
  })
  void aDeviceIsKnownByWhatComesBeforeTheFirstDot(String name, boolean device) {
    assertThat(FileNames.isDevice(name)).isEqualTo(device);
  }

  @Test
  void aNewAddonsClassAndPackageAvoidTheNamesOfDevices() {
    AddonTemplate names = AddonTemplate.of("con.example.aux");

    assertThat(names.packageName()).isEqualTo("_con.example._aux");
    assertThat(names.className()).isEqualTo("MyAuxAddon");
  }
}
