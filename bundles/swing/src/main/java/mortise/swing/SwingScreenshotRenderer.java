package mortise.swing;

import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.api.context.MortiseException;
import mortise.swing.look.NamedIcon;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import mortise.swing.popups.PopupOpeners;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ScrollingColumn;
import mortise.wm.loop.MainLoop;
import mortise.wm.model.Rect;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;
import mortise.wm.toolkit.Display;
import mortise.wm.toolkit.ScreenshotRenderer;
import mortise.wm.toolkit.ToolkitHost;
import org.osgi.service.component.annotations.Component;

/**
 * Paints Swing components into PNG images. A window that is on the screen is painted as it is, with
 * its scroll positions and pop-ups. For anything else the renderer creates new components, which
 * need no display.
 */
@Component
public final class SwingScreenshotRenderer implements ScreenshotRenderer {
  private static final int MAX_HEIGHT = 20_000;

  @Override
  public void prepare(ToolkitHost host) {
    var unused = withTheme(host, () -> true);
  }

  @Override
  public double canvasTextWidth(String text, double size) {
    return CanvasView.widthOf(text, size);
  }

  @Override
  public List<String> iconNames() {
    return NamedIcon.names().toList();
  }

  @Override
  public byte[] window(ToolkitHost host, WindowContent drawn, Optional<Rect> part) {
    Optional<JComponent> live =
        host.display()
            .filter(display -> host.windows().all().contains(drawn.window()))
            .flatMap(
                display ->
                    display instanceof SwingDisplay own
                        ? own.contentOf(drawn.window().id())
                        : Optional.empty());
    return render(
        host,
        part,
        () ->
            live.orElseGet(
                () -> {
                  var view = new WindowView(PopupOpeners.contextFor(host));
                  view.show(drawn);
                  return laidOut(
                      view, new Dimension(drawn.pixels().width(), drawn.pixels().height()));
                }));
  }

  @Override
  public byte[] column(ToolkitHost host, List<Widget> widgets, int width) {
    return render(
        host,
        Optional.empty(),
        () -> {
          var column = new ScrollingColumn(PopupOpeners.contextFor(host), false);
          column.show(widgets);
          var background = new JPanel(new BorderLayout());
          background.setBackground(Palette.SIDE.get());
          background.add(column);
          return laidOut(
              background,
              new Dimension(
                  Theme.px(width), Math.min(MAX_HEIGHT, column.heightFor(Theme.px(width)))));
        });
  }

  @Override
  public byte[] menu(ToolkitHost host, List<Widget> entries) {
    return render(
        host,
        Optional.empty(),
        () -> {
          JComponent menu = SwingMenus.forScreenshot(PopupOpeners.contextFor(host), entries);
          Dimension size = menu.getPreferredSize();
          return laidOut(menu, new Dimension(size.width, Math.min(MAX_HEIGHT, size.height)));
        });
  }

  private static byte[] render(
      ToolkitHost host, Optional<Rect> part, Supplier<JComponent> subject) {
    double density = host.display().map(Display::density).orElse(1.0);
    return withTheme(
        host,
        () -> {
          JComponent content = subject.get();
          var whole = new Rectangle(content.getSize());
          return encode(
              paint(content, part.map(Theme::px).orElse(whole).intersection(whole), density));
        });
  }

  /**
   * Applies the theme and runs work on Swing's event thread. In a host with no window, the main
   * loop is another thread, which waits here. That is safe because the components read only the
   * plain data that has already been drawn.
   */
  private static <T> T withTheme(ToolkitHost host, Callable<T> work) {
    // If the theme has just changed, this redraw also restyles the open windows.
    host.display().ifPresent(Display::redraw);
    BooleanSupplier theme = Theme.prepareUpdate(host);
    var task =
        new FutureTask<>(
            () -> {
              var unused = theme.getAsBoolean();
              return work.call();
            });
    try {
      runOnEventThread(task);
      return MainLoop.join(task);
    } catch (CompletionException | LinkageError | AWTError e) {
      throw new MortiseException(
          "Cannot take a screenshot: "
              + Objects.requireNonNullElse(e.getCause(), e)
              + ". Java needs fontconfig and one font for it.",
          e);
    }
  }

  /**
   * The event thread may itself be waiting for this command. It then touches no component, so the
   * calling thread paints in its place.
   */
  private static void runOnEventThread(Runnable task) {
    if (!EventQueue.isDispatchThread()) {
      var begun = new CompletableFuture<Boolean>();
      EventQueue.invokeLater(
          () -> {
            if (begun.complete(true)) {
              task.run();
            }
          });
      if (begun.completeOnTimeout(false, 2, TimeUnit.SECONDS).join()) {
        return;
      }
    }
    task.run();
  }

  private static JComponent laidOut(JComponent root, Dimension size) {
    root.setSize(size);
    layOut(root);
    return root;
  }

  /** Lays out a tree of components, since {@code validate} does nothing outside a window. */
  private static void layOut(java.awt.Component component) {
    component.doLayout();
    if (component instanceof Container container) {
      Stream.of(container.getComponents()).forEach(SwingScreenshotRenderer::layOut);
    }
  }

  private static BufferedImage paint(JComponent content, Rectangle part, double density) {
    var image =
        new BufferedImage(
            Math.max(1, (int) Math.round(part.width * density)),
            Math.max(1, (int) Math.round(part.height * density)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(density, density);
    g.translate(-part.x, -part.y);
    g.clip(part);
    content.print(g);
    g.dispose();
    return image;
  }

  private static byte[] encode(BufferedImage image) throws IOException {
    var bytes = new ByteArrayOutputStream();
    // By default, ImageIO would write a cache file outside the profile.
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}
