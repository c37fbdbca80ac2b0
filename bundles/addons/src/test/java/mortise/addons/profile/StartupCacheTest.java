package mortise.addons.profile;

import static mortise.addons.support.TestBundles.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupCacheTest {
  private static final List<String> FIELDS = List.of("test.say", "");
  @TempDir private Path profile;

  @BeforeEach
  void saveOneEntry() throws IOException {
    Files.createDirectories(profile.resolve("cache"));
    var cache = new StartupCache(profile, "host");
    cache.put("name", "stamp", FIELDS);
    cache.save();
  }

  @Test
  void anEntryIsThereAtTheNextStart() {
    assertThat(new StartupCache(profile, "host").get("name", "stamp")).contains(FIELDS);
  }

  @Test
  void anEntryWithAnotherStampIsIgnored() {
    assertThat(new StartupCache(profile, "host").get("name", "stam")).isEmpty();
  }

  @Test
  void theCacheOfAnotherHostCountsAsEmpty() {
    assertThat(new StartupCache(profile, "other").get("name", "stamp")).isEmpty();
  }

  @Test
  void aDamagedCacheCountsAsEmpty() throws IOException {
    Path file = profile.resolve("cache/memo");
    write(file, Files.readString(file).replace("test.say", "test.sax"));

    assertThat(new StartupCache(profile, "host").get("name", "stamp")).isEmpty();
  }

  @Test
  void aFieldWithASeparatorIsNotStored() {
    var cache = new StartupCache(profile, "host");
    cache.put("odd", "stamp", List.of("a\2b"));

    assertThat(cache.get("odd", "stamp")).isEmpty();
  }
}
