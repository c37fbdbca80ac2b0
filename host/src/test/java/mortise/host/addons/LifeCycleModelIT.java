package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Random life cycles against a plain model. {@code -Dsteps=10000} is the long form, which also
 * checks that nothing grows.
 */
@Timeout(7200)
class LifeCycleModelIT extends HostTestBase {
  private static final int STEPS = Integer.getInteger("steps", 300);
  private static final int UNDO_STEPS = 20;
  private static final int VERSIONS = 3;

  /** The add-on "user" depends on "base". */
  private static final List<String> IDS = List.of("base", "solo", "user");

  /** What the model knows of an add-on. A previous version of 0 means that there is none. */
  private record Installed(int version, int previous, boolean enabled) {}

  private record Usage(long heapKb, long classesKb, long threads, long files) {}

  private final Random random = new Random(Long.getLong("seed", 20_261_221));
  private final Map<String, Installed> installed = new TreeMap<>();
  private final Map<String, Integer> preferences = new HashMap<>();
  private final List<Map<String, Integer>> history = new ArrayList<>(List.of(Map.of()));
  private int position;

  @Test
  void contributionsAndDataAreAlwaysThoseOfTheModel() {
    IDS.forEach(this::build);
    host.set("preferences.undo_steps", UNDO_STEPS);
    var usage = new ArrayList<Usage>();
    for (int step = 1; step <= STEPS; step++) {
      act(IDS.get(random.nextInt(IDS.size())));
      compare("after step " + step);
      if (step % (STEPS / 10) == 0) {
        assertThat(host.run("addon.leaks")).isEmpty();
        host.forgetReports();
        if (STEPS >= 5000) {
          usage.add(measure());
          System.out.println(step + " steps: " + usage.get(usage.size() - 1));
        }
      }
    }
    if (!usage.isEmpty()) {
      // By the second tenth the host has loaded all that it needs.
      Usage early = usage.get(1);
      Usage last = usage.get(usage.size() - 1);
      assertThat(last.heapKb()).isLessThan(early.heapKb() + 2048);
      assertThat(last.classesKb()).isLessThan(early.classesKb() + 2048);
      assertThat(last.threads()).isLessThanOrEqualTo(early.threads() + 2);
      assertThat(last.files()).isLessThanOrEqualTo(early.files() + IDS.size());
    }
    String file = TestHost.quote(folder.resolve("a.mortise"));
    host.run("wm.save path=" + file);
    restart();
    host.run("wm.open path=" + file);
    compare("after a restart");
  }

  private void build(String id) {
    Path[] needs = id.equals("user") ? new Path[] {jarOf("base", 1)} : new Path[0];
    for (int version = 1; version <= VERSIONS; version++) {
      Jars.addon(
          folder,
          id,
          "1." + version + ".0",
          """
          public static int version() { return %d; }
          static final Property<Integer> TOTAL = Property.ofInt("total", 0);
          @Component @Append("topbar.edit") public static class Entry implements DrawFunction {
            public void draw(Context context, Layout layout) { layout.label("#%s " + version() + " " + %s); } }
          """
                  .formatted(version, id, needs.length == 0 ? "0" : "base.Main.version()")
              + Sources.group("TOTAL").replace("\"data\"", "\"" + id + "\"")
              + Sources.preferences("Property.ofInt(\"n\", 0)")
              + Sources.operator(
                  id + ".add",
                  "Values data = context.group(Data.class); data.set(TOTAL, data.get(TOTAL) + version());"),
          needs);
    }
    Jars.addon(folder, id, "1.4.0", Sources.onStart("throw new Error();"));
    Jars.addon(folder, id, "1.5.0", Sources.operator("object.add", ""));
    Jars.build(
        jarOf(id, 6),
        Sources.addon(id, "1.6.0", Sources.operator(id + ".add", "")),
        "Bundle-SymbolicName: " + id + "\nImport-Package: mortise.api.operator;version=9, *");
    write(id + ".java", Sources.addon(id, "int broken = ;"));
  }

  private Path jarOf(String id, int version) {
    return folder.resolve(id + "-1." + version + ".0.jar");
  }

  private void act(String id) {
    Installed now = installed.get(id);
    switch (random.nextInt(14)) {
      case 0, 1, 2 -> update(id, now, 1 + random.nextInt(VERSIONS));
      case 3 ->
          refusalOf(
              random.nextInt(4) == 0
                  ? folder.resolve(id + ".java")
                  : jarOf(id, 4 + random.nextInt(3)));
      case 4, 5 ->
          expect(
              now != null,
              "addon." + (now != null && now.enabled() ? "disable" : "enable") + " id=" + id,
              () ->
                  installed.put(id, new Installed(now.version(), now.previous(), !now.enabled())));
      case 6 -> remove(id, random.nextBoolean());
      case 7 ->
          expect(
              now != null && now.previous() > 0,
              "addon.revert id=" + id,
              () -> installed.put(id, new Installed(now.previous(), now.version(), now.enabled())));
      case 8 -> expect(now != null, "addon.reload id=" + id, () -> {});
      default -> edit(id);
    }
  }

  private void update(String id, Installed now, int version) {
    host.install(jarOf(id, version));
    installed.put(
        id,
        new Installed(
            version,
            now == null ? 0 : now.version() == version ? now.previous() : now.version(),
            true));
  }

  private void remove(String id, boolean purge) {
    expect(
        installed.containsKey(id),
        "addon.remove id=" + id + " purge=" + purge,
        () -> {
          installed.remove(id);
          preferences.keySet().removeIf(owner -> purge && owner.equals(id));
        });
  }

  private void edit(String id) {
    int value = random.nextInt(100);
    switch (random.nextInt(7)) {
      case 0, 1 -> expect(position > 0, "ed.undo", () -> position--);
      case 2 -> expect(position < history.size() - 1, "ed.redo", () -> position++);
      case 3 ->
          expect(
              runs(id),
              "wm.context_set path=addons[\"" + id + "\"].preferences.n value=" + value,
              () -> preferences.put(id, value));
      default ->
          expect(
              runs(id),
              id + ".add",
              () -> {
                var next = new HashMap<>(history.get(position));
                next.merge(id, installed.get(id).version(), Integer::sum);
                history.subList(position + 1, history.size()).clear();
                history.add(next);
                history.subList(0, Math.max(0, history.size() - 1 - UNDO_STEPS)).clear();
                position = history.size() - 1;
              });
    }
  }

  private void expect(boolean works, String command, Runnable effect) {
    if (works) {
      host.run(command);
      effect.run();
    } else {
      host.refusal(command);
    }
  }

  private boolean runs(String id) {
    return installed.containsKey(id)
        && installed.get(id).enabled()
        && (!id.equals("user") || runs("base"));
  }

  private void compare(String when) {
    assertThat(host.json("wm.print path=addons"))
        .as(when)
        .map(
            addon ->
                addon.get("id").asText()
                    + " "
                    + addon.get("version").asText()
                    + " "
                    + addon.get("state").asText())
        .containsExactlyElementsOf(
            installed.entrySet().stream()
                .map(
                    addon ->
                        addon.getKey()
                            + " 1."
                            + addon.getValue().version()
                            + ".0 "
                            + (runs(addon.getKey())
                                ? "enabled"
                                : addon.getValue().enabled() ? "waiting" : "disabled"))
                .toList());
    List<String> running = IDS.stream().filter(this::runs).toList();
    assertThat(host.texts("topbar.edit"))
        .as(when)
        .filteredOn(text -> text.startsWith("#"))
        .containsExactlyElementsOf(
            running.stream()
                .map(
                    id ->
                        "#"
                            + id
                            + " "
                            + installed.get(id).version()
                            + " "
                            + (id.equals("user") ? installed.get("base").version() : 0))
                .toList());
    for (String id : running) {
      assertThat(host.get("scene." + id + ".total"))
          .as(when)
          .isEqualTo(history.get(position).getOrDefault(id, 0));
      assertThat(host.fact(id, "preferences.n"))
          .as(when)
          .isEqualTo(preferences.getOrDefault(id, 0));
    }
  }

  private static Usage measure() {
    System.gc();
    return new Usage(
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getCollectionUsage().getUsed() >> 10)
            .sum(),
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getName().equals("Metaspace"))
            .mapToLong(pool -> pool.getUsage().getUsed() >> 10)
            .sum(),
        ManagementFactory.getThreadMXBean().getThreadCount(),
        ManagementFactory.getOperatingSystemMXBean()
                instanceof com.sun.management.UnixOperatingSystemMXBean unix
            ? unix.getOpenFileDescriptorCount()
            : 0);
  }
}
