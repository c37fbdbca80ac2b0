package mortise.host.workbench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * OBJ files that are large enough to be read in parallel sections. A file in UTF-16 is always read
 * in one piece, so the tests use it as the reference.
 */
class LargeObjIT extends HostTestBase {
  private static final int BLOCKS = 30_000;

  private static final String DIGEST =
      """
      for (SceneObject object : SceneObject.all(context)) {
        context.print(object.name() + " " + object.mesh().faceCount() + " " + object.mesh().toBytes().hashCode());
      }""";

  /**
   * Returns four lines with a vertex, a face and perhaps a name. Their meaning depends on earlier
   * lines of the file.
   */
  private static String block(int at) {
    return (at % 7001 == 0 ? "o Part " + at : at % 997 == 0 ? "usemtl m" + at % 3 : "# none")
        + "\nv %d.5 -0.%d \\ \n 1e-%d\n".formatted(at, at, at % 9)
        + (at % 13 == 0
            ? "l 1 -1\n"
            : "f -1/1/1 %d//2 %d%s\n".formatted(-1 - at / 2, BLOCKS - at, at % 5 == 0 ? " 1" : ""));
  }

  private static String blocks() {
    return IntStream.range(0, BLOCKS).mapToObj(LargeObjIT::block).collect(joining());
  }

  private String importOf(byte[] content) {
    return "wm.obj_import path=" + TestHost.quote(Disk.write(folder.resolve("large.obj"), content));
  }

  private List<String> digestOf(byte[] content) {
    return host.run(
        "wm.new empty=true", importOf(content), "test.digest", "wm.print path=scene.objects");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void sectionsGiveWhatOnePassDoes(String ending) {
    install(Sources.operator("test.digest", DIGEST));
    String text = blocks().strip().replace("\n", ending);
    assertThat(text.length()).isGreaterThan(1 << 20);
    assertThat(digestOf(("\uFEFF" + text).getBytes(UTF_8)))
        .hasSize(6)
        .isEqualTo(digestOf(text.getBytes(UTF_16)));
  }

  @Test
  void aFaultInALaterSectionIsNamedWithItsLineInTheFile() {
    String start = blocks();
    Map.of(
            "f 1 2 x\n" + start + "v y\n",
            "\"x\" is no vertex's number",
            "f 1 2 -30001\n",
            "there is no vertex -30001",
            "f 1 2 30001\n",
            "there is no vertex 30001, since the file has 30000",
            "f 1 2 4294967297\n",
            "\"4294967297\" is no vertex's number",
            "v 1 2 3.4.5\n",
            "\"3.4.5\" is no number")
        .forEach(
            (end, cause) ->
                assertThat(host.refusal(importOf((start + end).getBytes(UTF_8))))
                    .contains("line " + (4 * BLOCKS + 1) + ": " + cause));
    assertThat(host.refusal(importOf((start + "o a\n".repeat(100_000)).getBytes(UTF_8))))
        .contains("more objects than the limit");
  }

  @Test
  void aPlainDecimalIsReadAsOneWithAnExponentIs() {
    install(Sources.operator("test.digest", DIGEST));
    var random = new Random(1);
    String text =
        IntStream.range(0, 20_000)
            .mapToObj(
                at ->
                    String.format(
                        Locale.ROOT,
                        "v %." + at % 18 + "f@ -.%d@ %d.@\n",
                        random.nextGaussian() * 100,
                        random.nextInt(1 << 30),
                        random.nextLong() >> random.nextInt(64)))
            .collect(joining());
    assertThat(digestOf(text.replace("@", "").getBytes(UTF_8)))
        .isEqualTo(digestOf(text.replace("@", "e0").getBytes(UTF_8)));
  }
}
