package mortise.wm.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RedrawsTest {
  private final Queue<Runnable> loop = new ArrayDeque<>();
  private final AtomicInteger drawn = new AtomicInteger();
  private Runnable whileDrawing = () -> {};
  private final Redraws redraws = new Redraws(loop::add, Optional.of(this::draw));

  private void draw() {
    drawn.incrementAndGet();
    whileDrawing.run();
  }

  @Test
  void manyRequestsQueueOneRedraw() {
    redraws.request();
    redraws.request();
    assertThat(drawn).hasValue(0);
    loop.remove().run();
    assertThat(drawn).hasValue(1);
    assertThat(loop).isEmpty();
  }

  @Test
  void aRequestDuringARedrawQueuesAnother() {
    whileDrawing = redraws::request;
    redraws.request();
    loop.remove().run();
    assertThat(loop).hasSize(1);
  }

  @Test
  void aHostWithNoWindowsQueuesNothing() {
    new Redraws(loop::add, Optional.empty()).request();
    assertThat(loop).isEmpty();
  }
}
