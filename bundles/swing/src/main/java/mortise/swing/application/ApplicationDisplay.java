package mortise.swing.application;

import static java.util.Objects.requireNonNull;

import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Window;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JRootPane;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import javax.swing.event.UndoableEditListener;
import javax.swing.undo.UndoManager;
import mortise.api.context.MortiseException;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.base.ApplicationWindows;
import mortise.base.LaunchProperties;
import mortise.base.Messages;
import mortise.swing.SwingDesktop;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Theme;
import mortise.swing.popups.ChooserOptions;
import mortise.swing.popups.DialogPopup;
import mortise.swing.popups.FileChooser;
import mortise.swing.popups.Popover;
import mortise.swing.popups.PopupOpeners;
import mortise.swing.popups.PopupStack;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ActiveDrag;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.AreaState;
import mortise.wm.model.FileRequest;
import mortise.wm.model.ModalHints;
import mortise.wm.model.Popup;
import mortise.wm.model.Report;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.Display;
import mortise.wm.toolkit.ToolkitHost;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * Shows add-ons in the application's own windows. It opens no window but the add-on manager, and
 * changes nothing of how Swing looks.
 */
@Component(property = Display.IN_APPLICATION + "=true")
public final class ApplicationDisplay extends SwingDesktop implements Display, ApplicationWindows {
  private final BundleContext bundle;

  /**
   * An attachment lives as long as its component does, so a window that the application has closed
   * can be collected.
   */
  private final Set<Attachment> attachments = Collections.newSetFromMap(new WeakHashMap<>());

  private final FileChooser chooser = new FileChooser();
  private final StallProbe stalls = new StallProbe();
  private final ReportNotice notice = new ReportNotice();
  private volatile @Nullable ViewContext context;
  private final ModalNotice modalNotice = new ModalNotice();
  private @Nullable ApplicationInput input;
  private @Nullable SharedUndo undo;
  private @Nullable AddonManager manager;
  private WeakReference<@Nullable JRootPane> lastActive = new WeakReference<>(null);
  private boolean redrawing;

  @Activate
  public ApplicationDisplay(BundleContext bundle) {
    this.bundle = bundle;
  }

  @Override
  public void show(ToolkitHost host) {
    context = PopupOpeners.contextFor(host);
    input = new ApplicationInput(host);
    undo = new SharedUndo(host.undo());
    redraw();
  }

  @Override
  public void extend(JComponent menu, String id) {
    if (!started().popups().hasMenu(id)) {
      // Commands such as ui.dump, and the page that hides entries, then know the menu.
      Menu empty = (drawn, layout) -> {};
      String label =
          menu instanceof JMenu named && !named.getText().isBlank() ? named.getText() : id;
      bundle.registerService(
          Menu.class,
          empty,
          FrameworkUtil.asDictionary(
              Map.of(
                  MenuType.PREFIX_ + "id",
                  id,
                  MenuType.PREFIX_ + "label",
                  label,
                  "component.name",
                  id)));
    }
    attach(new ExtendedMenu(started(), menu, id));
  }

  @Override
  public JComponent region(String editor, String region) {
    if (!AreaState.REGIONS.contains(region)) {
      throw new IllegalArgumentException(
          "There is no region "
              + Messages.quote(region)
              + "."
              + Messages.suggest(region, AreaState.REGIONS));
    }
    var panels = new PanelRegion(started(), editor, region);
    attach(panels);
    return panels;
  }

  @Override
  public void bindKeys(JComponent component, String keymap) {
    attach(new BoundKeys(started(), component, keymap));
  }

  @Override
  public UndoableEditListener undoInto(UndoManager into) {
    return requireNonNull(undo).listenerFor(into);
  }

  @Override
  public void refresh() {
    ViewContext live = context;
    if (live != null) {
      live.host().redraws().request();
    }
  }

  @Override
  public void showAddons(java.awt.@Nullable Component owner) {
    if (GraphicsEnvironment.isHeadless()) {
      throw new MortiseException("The add-on manager needs a display, and there is none.");
    }
    redraw();
    if (manager != null && manager.isOpen()) {
      manager.raise();
    } else {
      manager =
          new AddonManager(
              started(),
              owner instanceof Window window
                  ? window
                  : ComponentLocations.rootOf(owner)
                      .map(SwingUtilities::getWindowAncestor)
                      .orElse(null));
      attachments.add(manager);
    }
  }

  @Override
  public void redraw() {
    ViewContext live = context;
    if (live == null || redrawing) {
      return;
    }
    redrawing = true;
    try {
      if (manager != null && !manager.isOpen()) {
        attachments.remove(manager);
        manager = null;
      }
      if (Theme.prepareUpdate(live.host()).getAsBoolean()) {
        PopupStack.adopted().forEach(PopupStack::closeAll);
        live.customComponents().clear();
        List.copyOf(attachments).forEach(Attachment::clear);
      }
      live.customComponents().dropStopped();
      List.copyOf(attachments).forEach(Attachment::redraw);
      redrawPopups(live);
      chooser.redraw();
      modalNotice.show(live.host().windows().modalHints(), this::activeRoot);
      SwingMenus.refreshOpenMenus();
      ActiveDrag.cancelIfSourceIsGone();
      stalls.prepare(roots());
    } finally {
      redrawing = false;
    }
  }

  @Override
  public void redrawNow() {
    redraw();
    for (JRootPane root : roots()) {
      root.validate();
      root.paintImmediately(new Rectangle(root.getSize()));
    }
  }

  @Override
  public void raise(int window) {
    activeRoot().map(SwingUtilities::getWindowAncestor).ifPresent(Window::toFront);
  }

  @Override
  public void open(Popup popup, UiLocation location) {
    activeStack().ifPresent(stack -> Popover.open(started(), stack, popup, location));
  }

  @Override
  public void report(Report given) {
    Report report = context == null ? given : context.host().inLabels().apply(given);
    boolean seen = manager != null && manager.report(report);
    if (!seen
        && context != null
        && Boolean.parseBoolean(bundle.getProperty(LaunchProperties.SHOWS_REPORTS))) {
      activeRoot().ifPresent(root -> notice.show(root, report));
    }
  }

  @Override
  public double density() {
    return activeRoot()
        .map(root -> root.getGraphicsConfiguration().getDefaultTransform().getScaleX())
        .orElse(1.0);
  }

  @Override
  public List<Path> choose(
      FileRequest request, UiLocation location, Supplier<List<Widget>> options) {
    return chooser.choose(
        request,
        new ChooserOptions(started(), location, options),
        activeRoot().map(SwingUtilities::getWindowAncestor).orElse(null));
  }

  @Override
  public CompletableFuture<Integer> ask(
      UiLocation location, String title, String text, String... answers) {
    return activeStack()
        .map(stack -> DialogPopup.ask(started(), stack, location, title, text, answers))
        .orElse(CompletableFuture.completedFuture(answers.length - 1));
  }

  @Override
  public boolean showStall(String message) {
    return stalls.showStall(message);
  }

  /**
   * No event is handled during the wait, since the application's listeners would run inside the
   * transaction.
   */
  @Override
  public Freeze freeze(String message) {
    stalls.show(message);
    return stalls;
  }

  @Override
  public void close() {
    ActiveDrag.cancel();
    notice.hide();
    modalNotice.show(ModalHints.NONE, Optional::empty);
    PopupStack.adopted().forEach(PopupStack::release);
    for (Attachment attachment : List.copyOf(attachments)) {
      attachment.detach();
      attachment.component().putClientProperty(attachment, null);
    }
    attachments.clear();
    Optional.ofNullable(input).ifPresent(ApplicationInput::close);
    Optional.ofNullable(context).ifPresent(live -> live.customComponents().clear());
    Optional.ofNullable(undo).ifPresent(SharedUndo::close);
    Theme.restore();
    stalls.prepare(List.of());
    context = null;
    manager = null;
  }

  private void redrawPopups(ViewContext live) {
    for (PopupStack stack : PopupStack.adopted()) {
      if (!stack.hasLostWindow()) {
        stack.redraw();
        continue;
      }
      // Closing a window cancels the dialog that lies over it.
      live.host()
          .windows()
          .topDialog()
          .filter(dialog -> showsDialog(stack))
          .ifPresent(dialog -> live.input().answerDialog(dialog.serial(), false));
      stack.release();
    }
    live.host()
        .windows()
        .topDialog()
        .ifPresent(
            dialog ->
                dialogStack()
                    .ifPresentOrElse(
                        stack -> DialogPopup.show(live, stack, dialog),
                        () -> live.input().answerDialog(dialog.serial(), false)));
  }

  private static boolean showsDialog(PopupStack stack) {
    return stack.top().filter(DialogPopup.class::isInstance).isPresent();
  }

  private void attach(Attachment attachment) {
    attachment.component().putClientProperty(attachment, true);
    attachments.add(attachment);
    // While an operator runs, its changes may yet be rolled back.
    started().host().undo().whenIdle(this::redraw);
  }

  private ViewContext started() {
    return requireNonNull(context, "The host is not running.");
  }

  /** The root panes of the windows in which the host shows something. */
  private List<JRootPane> roots() {
    return attachments.stream()
        .flatMap(attachment -> ComponentLocations.rootOf(attachment.component()).stream())
        .filter(JRootPane::isShowing)
        .distinct()
        .toList();
  }

  /**
   * No window is active just after a file chooser has closed, and the one that was active before
   * counts then.
   */
  private Optional<JRootPane> activeRoot() {
    if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow()
            instanceof RootPaneContainer window
        && window.getRootPane().isShowing()) {
      lastActive = new WeakReference<>(window.getRootPane());
    }
    return Optional.ofNullable(lastActive.get())
        .filter(JRootPane::isShowing)
        .or(() -> roots().stream().findFirst());
  }

  /** An open dialog stays in its window when the user goes to another. */
  private Optional<PopupStack> dialogStack() {
    return PopupStack.adopted().stream()
        .filter(ApplicationDisplay::showsDialog)
        .findFirst()
        .or(this::activeStack);
  }

  private Optional<PopupStack> activeStack() {
    return activeRoot().flatMap(PopupStack::ofWindowContaining);
  }
}
