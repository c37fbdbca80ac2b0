package mortise.host.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Kills a busy host at random moments. {@code -Dkills=300} is the long form. */
@Timeout(7200)
@Slow
class KillIT extends LauncherTestBase {
  private static final int KILLS = Integer.getInteger("kills", 6);
  private static final int STEPS = 12;
  private static final double FRAME_SECONDS = 0.02;

  /**
   * The state that must survive a kill. The two add-ons of the pair are installed from one zip.
   * Version 0 means that an add-on is not installed.
   */
  private record State(int pair, int single, int preference, int frame) {}

  private record Step(String kind, String commands, State after) {}

  private final Random random = new Random(Long.getLong("seed", 20_261_221));

  @Test
  void everyRestartFindsTheOldOrTheNewStateWhole() throws Exception {
    prepare();
    var state = new State(1, 0, 1000, 1);
    var outcomes = new TreeMap<String, Integer>();
    for (int kill = 0; kill < KILLS; kill++) {
      var steps = new ArrayList<>(List.of(new Step("open", "wm.open path=a.mortise", state)));
      while (steps.size() < STEPS) {
        steps.add(stepFrom(steps.get(steps.size() - 1).after()));
      }
      int done = runAndKill(steps);
      State old = steps.get(done - 1).after();
      Step cut = steps.get(Math.min(done, STEPS - 1));
      state = readState();
      assertThat(state).as("kill %d, during %s", kill, cut.commands()).isIn(old, cut.after());
      outcomes.merge(
          done == STEPS ? "idle" : cut.kind() + (state.equals(old) ? ", old" : ", new"),
          1,
          Integer::sum);
    }
    System.out.println(KILLS + " kills: " + outcomes);
  }

  /**
   * The host counts frames at a steady rate, so the frame that is recovered shows how much was
   * lost.
   */
  @Test
  void aKillCostsAtMostTwoSecondsOfWork() throws Exception {
    Disk.write(
        folder.resolve("steps.txt"),
        IntStream.rangeClosed(2, 2_000)
            .mapToObj(
                frame ->
                    "wm.context_set path=scene.frame_current value="
                        + frame
                        + "\nwm.print path=scene.frame_current\nwm.wait seconds="
                        + FRAME_SECONDS
                        + "\n")
            .collect(joining()));
    var lost = new DoubleSummaryStatistics();
    for (int kill = 0; kill < Math.max(2, KILLS / 10); kill++) {
      Process process = command("run", "steps.txt").start();
      int reached;
      try (BufferedReader out = process.inputReader(UTF_8)) {
        reached = 130 + random.nextInt(60);
        for (int frame = 2; frame <= reached; frame++) {
          assertThat(out.readLine()).isEqualTo(String.valueOf(frame));
        }
        process.toHandle().destroyForcibly();
        process.waitFor();
        reached += (int) out.lines().count();
      }
      try (var host = new TestHost(profile(), Set.of())) {
        host.run("wm.recover");
        lost.accept((reached - (Integer) host.get("scene.frame_current")) * FRAME_SECONDS);
      }
    }
    System.out.println("Seconds of work lost: " + lost);
    assertThat(lost.getMax()).isLessThanOrEqualTo(2);
  }

  private void prepare() {
    for (int version = 1; version <= 3; version++) {
      String name = version + ".0.0";
      Function<String, byte[]> jar =
          id -> Disk.bytes(Jars.addon(folder, id, name, Sources.offering(id, name)));
      Disk.write(
          folder.resolve("pair" + version),
          Jars.zip(Map.of("left.jar", jar.apply("left"), "right.jar", jar.apply("right"))));
      Disk.write(folder.resolve("single" + version), jar.apply("single"));
    }
    try (var host = new TestHost(profile(), Set.of())) {
      host.install(folder.resolve("pair1"));
      IntStream.range(1, 500).forEach(n -> host.run("object.add name=N" + n));
      host.run("wm.save path=" + TestHost.quote(folder.resolve("a.mortise")));
    }
  }

  private Step stepFrom(State now) {
    int version = 1 + (now.pair() + random.nextInt(2)) % 3;
    int single = (now.single() + 1 + random.nextInt(3)) % 4;
    int value = 2 + random.nextInt(200);
    return switch (random.nextInt(4)) {
      case 0 ->
          new Step(
              "update of two",
              "addon.install path=pair" + version,
              new State(version, now.single(), now.preference(), now.frame()));
      case 1 ->
          new Step(
              single == 0 ? "removal" : now.single() == 0 ? "install" : "update",
              single == 0 ? "addon.remove id=single" : "addon.install path=single" + single,
              new State(now.pair(), single, now.preference(), now.frame()));
      case 2 ->
          new Step(
              "preference",
              "wm.context_set path=preferences.undo_steps value=" + value,
              new State(now.pair(), now.single(), value, now.frame()));
      default ->
          new Step(
              "save",
              "wm.context_set path=scene.frame_current value=" + value + "\nwm.save",
              new State(now.pair(), now.single(), now.preference(), value));
    };
  }

  /**
   * Runs the steps, kills the process, and returns how many steps it had confirmed. The kill comes
   * at a random moment of a step, whose length is estimated from the step before.
   */
  private int runAndKill(List<Step> steps) throws Exception {
    Disk.write(
        folder.resolve("steps.txt"),
        steps.stream()
            .map(step -> step.commands() + "\nwm.print path=scene.fps\n")
            .collect(joining()));
    int awaited = 2 + random.nextInt(STEPS - 4);
    double moment = random.nextDouble();
    Process process = command("run", "steps.txt").start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      long previous = 0;
      for (int step = 0; step < awaited; step++) {
        previous = System.nanoTime();
        assertThat(out.readLine()).as(() -> Disk.read(folder.resolve("err"))).isNotNull();
      }
      LockSupport.parkNanos((long) ((System.nanoTime() - previous) * moment));
      process.toHandle().destroyForcibly();
      process.waitFor();
      return awaited + (int) out.lines().count();
    }
  }

  private State readState() {
    try (var host = new TestHost(profile(), Set.of())) {
      host.run("wm.open path=" + TestHost.quote(folder.resolve("a.mortise")), "addon.list");
      assertThat(host.reports())
          .allMatch(line -> line.contains("unsaved work") || line.startsWith("Opened"));
      assertThat(host.get("scene.objects.length")).isEqualTo(500);
      assertThat(host.each("addons", "state")).containsOnly("enabled");
      ToIntFunction<String> version =
          id ->
              host.each("addons", "id").contains(id)
                  ? Integer.parseInt(host.run(id + ".say").get(0), 0, 1, 10)
                  : 0;
      assertThat(version.applyAsInt("left")).isEqualTo(version.applyAsInt("right"));
      return new State(
          version.applyAsInt("left"),
          version.applyAsInt("single"),
          (Integer) host.get("preferences.undo_steps"),
          (Integer) host.get("scene.frame_current"));
    }
  }
}
