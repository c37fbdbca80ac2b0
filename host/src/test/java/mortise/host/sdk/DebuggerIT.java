package mortise.host.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import mortise.host.support.Disk;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Sources;
import org.junit.jupiter.api.Test;

/** A debugger on a source add-on, as an IDE attaches it. */
class DebuggerIT extends LauncherTestBase {
  @Test
  void aBreakpointInSourceShowsItsVariables() throws Exception {
    int port;
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Disk.write(
        folder.resolve("Main.java"),
        Sources.addon(
            "test",
            Sources.operator("test.sum", "int answer = 6 * 7;\ncontext.print(\"\" + answer);")));
    Process process =
        command(
                "run",
                "--debug-wait",
                "--debug-port=" + port,
                "-e",
                "addon.install path=Main.java",
                "-e",
                "test.sum")
            .start();
    try {
      VirtualMachine debuggee =
          await()
              .atMost(Duration.ofSeconds(30))
              .ignoreExceptions()
              .until(() -> attach(port), Objects::nonNull);
      ClassPrepareRequest loading = debuggee.eventRequestManager().createClassPrepareRequest();
      loading.addClassFilter("test.Main$test_sum");
      loading.enable();
      StackFrame frame = runToLine(debuggee, 2);
      assertThat(frame.location().sourceName()).isEqualTo("Main.java");
      assertThat(frame.getValue(frame.visibleVariableByName("answer"))).hasToString("42");
      debuggee.dispose();
      assertThat(process.inputReader(UTF_8).lines()).containsExactly("42");
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("err"))
        .content()
        .startsWith("A debugger can attach to 127.0.0.1:" + port);
  }

  @Test
  void aDebugPortThatIsNoNumberIsRefused() {
    assertFails(mortise("--debug-port", "0.0.0.0:5005"), 2, "must be a number");
  }

  private static VirtualMachine attach(int port) throws Exception {
    AttachingConnector socket =
        Bootstrap.virtualMachineManager().attachingConnectors().stream()
            .filter(connector -> connector.name().endsWith("SocketAttach"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> arguments = socket.defaultArguments();
    arguments.get("hostname").setValue("127.0.0.1");
    arguments.get("port").setValue(String.valueOf(port));
    return socket.attach(arguments);
  }

  private static StackFrame runToLine(VirtualMachine debuggee, int line) throws Exception {
    while (true) {
      EventSet events = debuggee.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof BreakpointEvent stop) {
          return stop.thread().frame(0);
        }
        if (event instanceof ClassPrepareEvent loaded) {
          debuggee
              .eventRequestManager()
              .createBreakpointRequest(loaded.referenceType().locationsOfLine(line).get(0))
              .enable();
        }
      }
      events.resume();
    }
  }
}
