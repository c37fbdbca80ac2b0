package mortise.wm.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.Registration;
import org.junit.jupiter.api.Test;

class VirtualTimeTest {
  private final Queue<Runnable> loop = new ArrayDeque<>();
  private final VirtualTime time = new VirtualTime(loop::add);
  private final List<String> ran = new ArrayList<>();

  @Test
  void workRunsOnceItsDelayHasPassed() {
    after(10, "due");
    advance(9);
    assertThat(ran).isEmpty();
    advance(1);
    assertThat(ran).containsExactly("due");
  }

  @Test
  void workRunsByTimeThenInTheOrderOfScheduling() {
    after(2, "second");
    after(2, "third");
    after(1, "first");
    advance(5);
    assertThat(ran).containsExactly("first", "second", "third");
  }

  @Test
  void cancelledWorkDoesNotRun() {
    after(1, "cancelled").cancel();
    after(1, "kept");
    advance(1);
    assertThat(ran).containsExactly("kept");
  }

  @Test
  void aNegativeDelayCountsAsNone() {
    after(0, "first");
    after(-5, "second");
    advance(0);
    assertThat(ran).containsExactly("first", "second");
  }

  @Test
  void workThatIsScheduledDuringAnAdvanceCountsFromItsOwnTime() {
    time.after(
        Duration.ofSeconds(3),
        () -> {
          after(2, "at 5");
          after(3, "at 6");
        });
    advance(5);
    assertThat(ran).containsExactly("at 5");
  }

  @Test
  void postedTasksRunBeforeTheNextWork() {
    time.after(Duration.ZERO, () -> loop.add(() -> ran.add("posted")));
    after(0, "next");
    advance(0);
    assertThat(ran).containsExactly("posted", "next");
  }

  @Test
  void workThatThrowsDoesNotStopTheAdvance() {
    time.after(
        Duration.ZERO,
        () -> {
          throw new IllegalStateException("oops");
        });
    after(1, "later");
    CompletableFuture<?> done = time.advance(Duration.ofSeconds(1));
    assertThatThrownBy(this::runLoop).hasMessage("oops");
    runLoop();
    assertThat(ran).containsExactly("later");
    assertThat(done).isCompleted();
  }

  private Registration after(int seconds, String name) {
    return time.after(Duration.ofSeconds(seconds), () -> ran.add(name));
  }

  private void advance(int seconds) {
    CompletableFuture<?> done = time.advance(Duration.ofSeconds(seconds));
    runLoop();
    assertThat(done).isCompleted();
  }

  private void runLoop() {
    while (!loop.isEmpty()) {
      loop.remove().run();
    }
  }
}
