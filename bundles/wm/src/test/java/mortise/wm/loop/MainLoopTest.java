package mortise.wm.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;

class MainLoopTest {
  private final MainLoop loop = new MainLoop(Runnable::run);
  private final List<String> ran = new ArrayList<>();

  @Test
  void heldTasksRunInOrderOnceReleased() {
    loop.hold(true);
    loop.execute(() -> ran.add("first"));
    loop.execute(() -> ran.add("second"));
    assertThat(ran).isEmpty();
    assertThat(loop.hasWaiting()).isTrue();
    loop.hold(false);
    assertThat(ran).containsExactly("first", "second");
    assertThat(loop.hasWaiting()).isFalse();
  }

  @Test
  void aCallThrowsWhatTheWorkThrew() {
    var failure = new MortiseException("No.");
    assertThatThrownBy(
            () ->
                loop.run(
                    () -> {
                      throw failure;
                    }))
        .isSameAs(failure);
  }

  @Test
  void theLoopCannotWaitForItself() {
    assertThatThrownBy(() -> loop.run(() -> loop.run(() -> {})))
        .hasMessage("The main loop cannot wait for itself.");
  }

  @Test
  void aCallFailsOnceTheLoopHasEnded() {
    ExecutorService thread = MainLoop.newThread("ended");
    thread.shutdown();

    assertThatThrownBy(() -> new MainLoop(thread).run(() -> ran.add("late")))
        .isInstanceOf(MainLoop.Ended.class)
        .hasMessage("The host is stopping.");
    assertThat(ran).isEmpty();
  }
}
