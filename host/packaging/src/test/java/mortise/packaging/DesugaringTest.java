package mortise.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DesugaringTest {
  private final Map<String, byte[]> entries = new HashMap<>();

  @BeforeEach
  void desugarTheSample() throws IOException {
    for (Class<?> type : DesugaringSample.class.getNestMembers()) {
      String name = type.getName().replace('.', '/') + ".class";
      try (InputStream in = type.getResourceAsStream("/" + name)) {
        entries.put(name, in.readAllBytes());
      }
    }
    Desugaring.apply(entries);
  }

  @Test
  void desugaredCodeGivesTheSameResults() throws ReflectiveOperationException {
    var loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] bytes = entries.get(name.replace('.', '/') + ".class");
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    var desugared =
        (Supplier<?>)
            loader.loadClass(DesugaringSample.class.getName()).getConstructor().newInstance();
    assertThat(desugared.get()).isEqualTo(new DesugaringSample().get());
  }

  @Test
  void noLambdaIsLeftToLinkAtRunTime() {
    assertThat(entries.values())
        .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1))
        .noneMatch(content -> content.contains("LambdaMetafactory"));
  }
}
