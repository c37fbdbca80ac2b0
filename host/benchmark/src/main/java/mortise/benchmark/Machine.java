package mortise.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import mortise.benchmark.peer.Blender;
import mortise.benchmark.peer.Pf4j;
import mortise.benchmark.support.Workspace;

/** Describes the software versions and the hardware on which the figures were measured. */
final class Machine {
  private Machine() {}

  static String describe(Workspace workspace) throws IOException {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return "%s, %s, PF4J %s, %s %s.\n%d cores of %s, %d GB of memory, %s."
        .formatted(
            workspace.mortise(workspace.folder("version"), "--version").run().output().strip(),
            Blender.version(workspace).orElse("no Blender"),
            Pf4j.version(),
            System.getProperty("java.vm.name"),
            Runtime.version(),
            system.getAvailableProcessors(),
            processor(),
            Math.round(system.getTotalMemorySize() / (double) (1 << 30)),
            system.getName());
  }

  private static String processor() throws IOException {
    Path facts = Path.of("/proc/cpuinfo");
    return (Files.exists(facts) ? Files.readString(facts) : "")
        .lines()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
