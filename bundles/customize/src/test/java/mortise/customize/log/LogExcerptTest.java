package mortise.customize.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import org.junit.jupiter.api.Test;

class LogExcerptTest {
  private static final Optional<Change> STEP =
      Optional.of(new Change(Node.EMPTY, Node.EMPTY.with("changed", true)));
  private static final LogLine UNDO = withoutStep("ed.undo", LogLine.Status.REPLAYED);
  private static final LogLine REDO = withoutStep("ed.redo", LogLine.Status.REPLAYED);
  private static final LogLine FAILED = withoutStep("wm.open path=x", LogLine.Status.FAILED);
  private static final LogLine TIMER =
      withoutStep("A timer changed the document", LogLine.Status.CHANGE);

  @Test
  void theTextShowsFailuresAndChangesAsComments() {
    assertThat(new LogExcerpt(List.of(step("object.add"), FAILED, TIMER, UNDO)).text())
        .isEqualTo("object.add\n# wm.open path=x\n# A timer changed the document\ned.undo");
  }

  @Test
  void failuresAndChangesAreNotCommands() {
    assertThat(commands(FAILED, step("object.add"), TIMER)).containsExactly("object.add");
  }

  @Test
  void aCommandThatAReplaySkipsStillCountsForAButton() {
    assertThat(commands(withoutStep("wm.save", LogLine.Status.SKIPPED))).containsExactly("wm.save");
  }

  @Test
  void anUndoneCommandIsLeftOut() {
    assertThat(commands(step("object.add"), step("object.delete"), UNDO))
        .containsExactly("object.add");
  }

  @Test
  void undoPassesOverCommandsThatMadeNoStep() {
    assertThat(
            commands(
                step("object.add"), withoutStep("view3d.frame", LogLine.Status.REPLAYED), UNDO))
        .containsExactly("view3d.frame");
  }

  @Test
  void redoneCommandsComeBackInOrder() {
    assertThat(commands(step("object.add"), step("object.delete"), UNDO, UNDO, REDO, REDO))
        .containsExactly("object.add", "object.delete");
  }

  @Test
  void anUndoOfSomethingOutsideTheExcerptIsKept() {
    assertThat(commands(UNDO, step("object.add"))).containsExactly("ed.undo", "object.add");
  }

  @Test
  void anAdjustmentReplacesOnlyTheLatestCallOfItsOperator() {
    assertThat(
            commands(
                step("cube.add size=1"),
                step("cube.add size=2"),
                adjustment("ed.adjust size=3", "cube.add size=3")))
        .containsExactly("cube.add size=1", "cube.add size=3");
  }

  @Test
  void anAdjustmentOnItsOwnBecomesTheWholeCall() {
    assertThat(commands(adjustment("ed.adjust size=3", "cube.add size=3 name=Box")))
        .containsExactly("cube.add size=3 name=Box");
  }

  private static List<String> commands(LogLine... lines) {
    return new LogExcerpt(List.of(lines)).commands().lines().toList();
  }

  private static LogLine step(String command) {
    return adjustment(command, command);
  }

  private static LogLine adjustment(String text, String standalone) {
    return new LogLine(0, text, standalone, "Step", LogLine.Status.REPLAYED, STEP);
  }

  private static LogLine withoutStep(String text, LogLine.Status status) {
    return new LogLine(0, text, text, "", status, Optional.empty());
  }
}
