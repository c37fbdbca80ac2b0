package mortise.scripting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import mortise.api.ui.Prepend;
import mortise.base.LaunchProperties;
import mortise.wm.WindowManager;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adds the manual and the log to the Help menu. Both open in the text editor. */
@Component
@Prepend("topbar.help")
public final class HelpEntries implements DrawFunction {
  private final Optional<Path> distribution;
  private final Path log;

  @Activate
  public HelpEntries(BundleContext bundle, @Reference WindowManager host) {
    this.distribution = distributionOf(bundle);
    this.log = host.profile().resolve("logs/mortise.log");
  }

  @Override
  public void draw(Context context, Layout layout) {
    distribution.ifPresent(
        folder -> {
          layout
              .operator(open(folder.resolve("README.md")))
              .text("Manual")
              .icon("book-open-outline")
              .tooltip("What Mortise is, and the list of the manual's pages");
          layout
              .submenu("Pages of the Manual")
              .files(folder.resolve("docs"), "md", HelpEntries::open);
        });
    if (Files.exists(log)) {
      layout
          .operator(open(log).set(TextOperators.LINE, Integer.MAX_VALUE))
          .text("Log File")
          .icon("text-box-outline")
          .tooltip(log.toString());
    }
    layout.separator();
  }

  private static Optional<Path> distributionOf(BundleContext bundle) {
    return Optional.ofNullable(bundle.getProperty(LaunchProperties.DISTRIBUTION))
        .map(Path::of)
        .filter(folder -> Files.isDirectory(folder.resolve("docs")));
  }

  private static Call open(Path file) {
    return Call.of("text.open").set(TextOperators.PATH, file.toString());
  }

  /** Adds the first steps of an author to the panel that a new user sees. */
  @Component
  @Append("view3d.first_steps")
  public static final class FirstSteps implements DrawFunction {
    private final Optional<Path> distribution;

    @Activate
    public FirstSteps(BundleContext bundle) {
      this.distribution = distributionOf(bundle);
    }

    @Override
    public void draw(Context context, Layout layout) {
      layout
          .operator("text.new")
          .set(TextOperators.TEMPLATE, TextTemplate.JAVA_ADDON)
          .text("Write Your Own Add-on");
      distribution.ifPresent(
          folder ->
              layout
                  .operator(open(folder.resolve("docs/first-addon.md")))
                  .text("Read the Tutorial")
                  .icon("book-open-outline"));
    }
  }
}
