package mortise.addons.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1.0.0",
    "1.2.3.v4, 1.2.3.v4",
    "1.2.3.4, 1.2.3.4",
    "1.0-SNAPSHOT, 1.0.0.SNAPSHOT",
    "2.0.0-beta.10, 2.0.0.beta_10",
    "1.0.Final, 1.0.0.Final",
    "1.0.0+7, 1.0.0.7"
  })
  void aVersionHasAnOsgiFormThatCountsAsTheSame(String written, String osgi) {
    assertThat(Versions.toOsgi(written)).hasToString(osgi);
    assertThat(Versions.compare(written, osgi)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"one", "v1", "1.", "1..2", "-1", "1.0-", "1.0 beta", "1.0-a/b", "9999999999"})
  void anythingElseIsRefused(String written) {
    assertThatThrownBy(() -> Versions.check(written))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("must look like");
  }

  @Test
  void versionsAreOrderedAsInMaven() {
    List<String> rising =
        List.of(
            "1.9",
            "1.10",
            "2.0.0-alpha",
            "2.0.0-beta.2",
            "2.0.0.beta9",
            "2.0.0-beta.10",
            "2.0.0.beta11",
            "2.0-M1",
            "2.0-rc1",
            "2.0.0.SNAPSHOT",
            "2.0.0",
            "2.0.0.v20260101",
            "2.0.1-SNAPSHOT",
            "2.0.1");
    for (int low = 0; low < rising.size(); low++) {
      for (String higher : rising.subList(low + 1, rising.size())) {
        assertThat(Versions.compare(rising.get(low), higher))
            .as("%s and %s", rising.get(low), higher)
            .isNegative();
        assertThat(Versions.compare(higher, rising.get(low))).isPositive();
      }
    }
  }
}
