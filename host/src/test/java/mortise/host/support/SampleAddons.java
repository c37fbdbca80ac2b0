package mortise.host.support;

import java.nio.file.Path;

/** Members of add-ons that tests in several packages install. */
public final class SampleAddons {
  /**
   * A modal operator on the key G that sets the frame from the pointer, and a macro that includes
   * it. Enter confirms, Escape cancels, X throws, and other keys pass through.
   */
  public static final String DRAG =
      "static final Property<Integer> TO = Property.ofInt(\"to\", 1);"
          + Sources.operator(
              "test.drag",
              Sources.declaring("TO")
                  + """
          public Result invoke(Context context, Values args, Event first) {
            return context.startModal(new Modal() {
              public Result modal(Context c, Event event) {
                if (event.isPress("X")) throw new IllegalStateException("oops");
                if (event.isPress("Enter") || event.isPress("LeftMouse")) return Result.FINISHED;
                if (event.isPress("Escape")) return Result.CANCELLED;
                if (event.type() != Event.Type.MOVE) return Result.PASS_THROUGH;
                args.set(TO, event.x());
                execute(c, args);
                return Result.RUNNING;
              }
              public void cancel(Context c) { c.info("drag cancelled"); }
            });
          }""",
              "context.group(Scene.class).set(Scene.FRAME_CURRENT, args.get(TO));")
          + Sources.macro(
              "test.chain",
              "Call.of(\"object.add\"), Call.of(test_drag.class), Call.of(\"object.add\")")
          + Sources.keys(
              "KeymapItem.of(\"view3d\", \"G\", test_drag.class), KeymapItem.of(\"window\", \"M\", test_chain.class)");

  private SampleAddons() {}

  /**
   * A job that reports half, waits until the file {@code go} exists, and then renames the object
   * that was active.
   */
  public static String slowJob(Path go) {
    return Sources.operator(
        "test.slow",
        """
        Values object = context.get(Scene.ACTIVE_OBJECT).orElseThrow();
        context.startJob("Slow", (snapshot, progress) -> {
          while (!new java.io.File(%s).exists()) { progress.report(0.5); java.util.concurrent.locks.LockSupport.parkNanos(1_000_000); }
          String name = snapshot.current(object).get(SceneObject.NAME) + snapshot.group(Scene.class).get(Scene.FRAME_CURRENT);
          return c -> object.set(SceneObject.NAME, name);
        });"""
            .formatted(TestHost.quote(go)));
  }
}
