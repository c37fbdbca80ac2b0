package mortise.swing;

import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.WindowConstants;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Theme;
import mortise.swing.look.WindowIcon;
import mortise.swing.popups.PopupStack;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Rect;
import mortise.wm.model.UiLocation;
import mortise.wm.model.WindowState;
import mortise.wm.toolkit.ToolkitHost;
import org.jspecify.annotations.Nullable;

/**
 * One window on the screen. The frame reports its position and size to the kernel whenever they
 * change.
 */
final class HostFrame extends JFrame {
  private final ViewContext context;
  private final ToolkitHost host;
  private final int id;
  private final PopupStack popupStack = new PopupStack(getRootPane());
  private WindowView view;
  private boolean hasAppeared;

  HostFrame(ViewContext context, WindowState window) {
    this.context = context;
    this.host = context.host();
    this.id = window.id();
    this.view = new WindowView(context);
    setContentPane(view);
    setIconImages(WindowIcon.images());
    setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    getRootPane().setTransferHandler(new DropHandler());
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            TextEditing.commitFocused();
            Call close =
                window.isMain() ? Call.of("wm.quit") : Call.of("wm.window_close").set("window", id);
            host.input().press(close, uiLocation());
          }
        });
    var moves =
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            reportBounds();
          }

          @Override
          public void componentMoved(ComponentEvent event) {
            reportBounds();
          }
        };
    addComponentListener(moves);
    getRootPane().addComponentListener(moves);
  }

  /**
   * Returns the frame that contains a component; empty if the component is in no frame of this
   * host.
   */
  static Optional<HostFrame> containing(java.awt.@Nullable Component inner) {
    return Optional.ofNullable(inner)
        .map(SwingUtilities::getRoot)
        .filter(HostFrame.class::isInstance)
        .map(HostFrame.class::cast);
  }

  void open(WindowState window, Rect screen, @Nullable HostFrame over) {
    Rect size = host.windows().pixelsOf(window);
    view.setPreferredSize(
        new Dimension(
            Math.min(size.width(), screen.width()), Math.min(size.height(), screen.height())));
    pack();
    // The title bar and the borders must fit on the screen too.
    setSize(Math.min(getWidth(), screen.width()), Math.min(getHeight(), screen.height()));
    validate();
    setMinimumSize(new Dimension(100, 100));
    var place = new Point(window.bounds().x(), window.bounds().y());
    // The monitor on which the window was last shown may no longer be connected.
    if (Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
        .anyMatch(
            device ->
                device
                    .getDefaultConfiguration()
                    .getBounds()
                    .contains(place.x + getWidth() / 2.0, place.y + 1.0))) {
      setLocation(place);
    } else {
      setLocationRelativeTo(over);
    }
    reportBounds();
    redraw();
    setVisible(true);
    // Without this, the first field would take the focus and receive the first key.
    getRootPane().requestFocus();
    if (!window.isMain()) {
      var unused = view.takeKeyboard();
    }
  }

  PopupStack popupStack() {
    return popupStack;
  }

  StatusBar status() {
    return view.status();
  }

  /** Returns the location of the window's first area. */
  UiLocation uiLocation() {
    return ComponentLocations.enclosing(view).orElseThrow();
  }

  /** Returns the component under the pointer; empty if the pointer is outside the window. */
  Optional<java.awt.Component> componentUnderPointer() {
    return Optional.ofNullable(getRootPane().getMousePosition(true))
        .map(at -> SwingUtilities.getDeepestComponentAt(getLayeredPane(), at.x, at.y));
  }

  /**
   * Creates an event for a point in the root pane. The event's position is measured from the main
   * region of the location's area.
   */
  HostEvent eventAt(Event.Type type, Chord chord, UiLocation location, Point point) {
    Rect origin = host.windows().mainRegionOf(location.area()).orElse(new Rect(0, 0, 0, 0));
    return new HostEvent(
        type,
        chord,
        location.area(),
        Theme.unscaled(point.x) - origin.x(),
        Theme.unscaled(point.y) - origin.y());
  }

  void redraw() {
    host.windows()
        .withId(id)
        .map(hasAppeared ? host.windows()::draw : host.windows()::drawWithoutShortcuts)
        .ifPresent(
            content -> {
              setTitle(content.title());
              view.show(content);
              popupStack.redraw();
            });
  }

  @Override
  public void paint(Graphics graphics) {
    super.paint(graphics);
    if (!hasAppeared) {
      hasAppeared = true;
      // The window is on the screen before the drawing that adds the shortcuts begins.
      getToolkit().sync();
      host.redraws().request();
    }
  }

  /** Creates all the window's components again, after a change of theme or scale. */
  void restyle() {
    popupStack.closeAll();
    TextEditing.releaseFocus(view);
    view = new WindowView(context);
    setContentPane(view);
    validate();
    repaint();
  }

  void raise() {
    setExtendedState(getExtendedState() & ~Frame.ICONIFIED);
    toFront();
  }

  void close() {
    popupStack.closeAll();
    dispose();
  }

  private void reportBounds() {
    if (isDisplayable()) {
      var bounds = new Rect(getX(), getY(), getRootPane().getWidth(), getRootPane().getHeight());
      host.input().moveWindow(id, bounds);
    }
  }

  /** Takes files that are dropped on the window, and text that is dropped on its top bar. */
  private final class DropHandler extends TransferHandler {
    @Override
    public boolean canImport(TransferSupport offer) {
      boolean wanted =
          offer.isDrop()
              && (offer.getSourceDropActions() & COPY) != 0
              && (offer.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                  || (offer.isDataFlavorSupported(DataFlavor.stringFlavor)
                      && view.isOnTopBar(offer.getDropLocation().getDropPoint())));
      if (wanted) {
        // A move action would let the source application delete what was dragged.
        offer.setDropAction(COPY);
      }
      return wanted;
    }

    private void dropText(String text, Point at) {
      java.awt.Component under = SwingUtilities.getDeepestComponentAt(view, at.x, at.y);
      Optional<Call> over = ComponentLocations.withControl(under).flatMap(UiLocation::call);
      boolean after =
          under != null && SwingUtilities.convertPoint(view, at, under).x > under.getWidth() / 2;
      host.loop().execute(() -> host.input().dropText(text, over, after, uiLocation()));
    }

    @Override
    public boolean importData(TransferSupport offer) {
      try {
        if (!offer.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
          dropText(
              offer.getTransferable().getTransferData(DataFlavor.stringFlavor).toString(),
              offer.getDropLocation().getDropPoint());
          return true;
        }
        for (Object file :
            (List<?>) offer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)) {
          host.loop()
              .execute(
                  () ->
                      host.input()
                          .execute(Call.of("wm.drop").set("path", file.toString()), uiLocation()));
        }
        return true;
      } catch (UnsupportedFlavorException | IOException e) {
        host.reports().warn("What was dropped could not be read: " + e.getMessage());
        return false;
      }
    }
  }
}
