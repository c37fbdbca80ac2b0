package mortise.embed.swing;

import java.awt.Component;
import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import javax.swing.event.UndoableEditListener;
import javax.swing.undo.UndoManager;
import mortise.base.ApplicationWindows;
import mortise.embed.Mortise;
import mortise.launch.ApplicationWindowsStart;
import org.jspecify.annotations.Nullable;

/**
 * A host inside a Swing application that keeps its own windows, look and feel, model and undo. The
 * host's main loop is the event thread, and it opens no window by itself. It needs the artifact
 * {@code mortise.runtime.swing}.
 *
 * <p>What add-ons put into the application comes and goes as they are enabled, reloaded and
 * disabled. Reports appear briefly at the bottom of the active window, unless the builder has a
 * {@linkplain Mortise.Builder#reports listener} for them.
 *
 * <p>Any thread may call these methods. On the event thread, a call that has to wait, such as the
 * start or installing an add-on, handles no events meanwhile.
 */
public final class SwingHost implements AutoCloseable {
  private final Mortise app;
  private final ApplicationWindows windows;

  private SwingHost(Mortise app, ApplicationWindows windows) {
    this.app = app;
    this.windows = windows;
  }

  /**
   * Starts the host that a builder describes. Linked add-ons are reloaded when their files change.
   */
  public static SwingHost start(Mortise.Builder builder) {
    ApplicationWindowsStart.Started started =
        ((ApplicationWindowsStart) builder).startInApplicationWindows();
    return new SwingHost(started.app(), started.windows());
  }

  /** The running host, for commands and extensions. */
  public Mortise app() {
    return app;
  }

  /**
   * Lets add-ons append and prepend entries to a menu. They name it by this id, in {@code @Append}
   * or {@code @Prepend}.
   */
  public void extend(JMenu menu, String id) {
    run(() -> windows.extend(menu, id));
  }

  /** Like {@link #extend(JMenu, String)}, for a pop-up menu. */
  public void extend(JPopupMenu menu, String id) {
    run(() -> windows.extend(menu, id));
  }

  /**
   * Like {@link #extend(JMenu, String)}, for a tool bar. An entry that has an icon shows only that.
   */
  public void extend(JToolBar bar, String id) {
    run(() -> windows.extend(bar, id));
  }

  /**
   * Creates a component that shows the panels whose {@code @PanelType} names this editor and
   * region, such as {@code sidebar}. It asks for no room while there are none.
   */
  public JComponent region(String editor, String region) {
    return call(() -> windows.region(editor, region));
  }

  /**
   * Makes the keys that add-ons put into a keymap work while the focus is within a component. A key
   * that the component itself binds, or whose operator cannot run, stays the application's.
   */
  public void bindKeys(JComponent component, String keymap) {
    run(() -> windows.bindKeys(component, keymap));
  }

  /**
   * Returns a listener for the application's undoable edits, to add in place of the manager itself.
   * The edits that are made during one operator call reach the manager as one edit, together with
   * the call's changes to Mortise's document. They are undone if the call fails. Other edits pass
   * straight through.
   */
  public UndoableEditListener undoInto(UndoManager manager) {
    return call(() -> windows.undoInto(manager));
  }

  /**
   * Draws the add-ons' panels and entries again soon, because the application's model has changed.
   * After {@link #close} this does nothing, since listeners may outlive the host.
   */
  public void refresh() {
    windows.refresh();
  }

  /**
   * Opens the add-on manager as a dialog over the window that holds a component, and returns at
   * once.
   */
  public void showAddons(@Nullable Component owner) {
    run(() -> windows.showAddons(owner));
  }

  /** Stops the add-ons, and takes all that they have added out of the application's windows. */
  @Override
  public void close() {
    app.close();
  }

  private void run(Runnable work) {
    var unused =
        call(
            () -> {
              work.run();
              return true;
            });
  }

  private <T> T call(Supplier<T> work) {
    // This throws if the host has been closed.
    var unused = app.addons();
    try {
      return EventQueue.isDispatchThread()
          ? work.get()
          : CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
