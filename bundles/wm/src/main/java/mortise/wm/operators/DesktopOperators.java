package mortise.wm.operators;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.loop.Reports;
import mortise.wm.toolkit.Display;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Opening web addresses and folders on the desktop. With no window, these only say what they would
 * open.
 */
public final class DesktopOperators {
  private static final Property<String> URL =
      Property.ofString("url", "").required().label("Web Address");
  private static final Property<String> PATH =
      Property.ofString("path", "").required().folderPath();

  private DesktopOperators() {}

  abstract static class OpeningOperator extends BuiltInOperator {
    private final Optional<Display> display;
    private final Reports reports;

    OpeningOperator(WindowManager host, Property<?> target) {
      super(host, target);
      this.display = host.display();
      this.reports = host.reports();
    }

    Result open(URI address, String shown) {
      return afterCommit(
          () ->
              display.ifPresentOrElse(
                  desktop -> reports.ifItFails(desktop.openOnDesktop(address)),
                  () -> reports.info("There is no window, so open this yourself: " + shown)));
    }
  }

  @Component
  @OperatorType(
      id = "wm.url_open",
      label = "Open Web Address",
      description = "Show a page in the browser",
      icon = "open-in-new",
      utility = true)
  public static final class OpenAddress extends OpeningOperator implements Operator {
    @Activate
    public OpenAddress(@Reference WindowManager host) {
      super(host, URL);
    }

    @Override
    public Result execute(Context context, Values args) {
      String text = args.get(URL).strip();
      // Any other kind of address could start a program.
      if (!text.matches("(?is)(https?://|mailto:).+")) {
        throw new MortiseException(
            Messages.quote(text)
                + " is no web address. It must start with https://, http:// or mailto:.");
      }
      try {
        return open(
            new URI(new URI(text.replace(" ", "%20").replace("|", "%7C")).toASCIIString()), text);
      } catch (URISyntaxException e) {
        throw new MortiseException(
            Messages.quote(text) + " is no web address: " + e.getReason() + ".", e);
      }
    }
  }

  @Component
  @OperatorType(
      id = "wm.path_open",
      label = "Open Folder",
      description = "Show a folder, or the folder that holds a file, in the file manager",
      icon = "folder-open-outline",
      utility = true)
  public static final class OpenFolder extends OpeningOperator implements Operator {
    @Activate
    public OpenFolder(@Reference WindowManager host) {
      super(host, PATH);
    }

    @Override
    public Result execute(Context context, Values args) {
      Path path = context.path(args.get(PATH)).toAbsolutePath().normalize();
      if (!Files.exists(path)) {
        throw new MortiseException(Messages.noSuchFile(path));
      }
      Path folder = Files.isDirectory(path) ? path : requireNonNull(path.getParent());
      return open(folder.toUri(), folder.toString());
    }
  }
}
