package mortise.wm;

import java.util.Map;
import mortise.base.Console;
import mortise.base.Session;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Starts the session when a {@code .bndrun} file is run by bnd's launcher, as in an IDE, and not by
 * Mortise's own launcher.
 */
@Component
public final class BndLauncherMain {
  @Activate
  public BndLauncherMain(BundleContext context, @Reference Session session) {
    if (Boolean.parseBoolean(context.getProperty("mortise.standalone"))) {
      // bnd runs this service once all bundles have started, and exits when the service returns.
      Runnable main =
          () -> {
            session.start(Console.of(System.out, System.err));
            session.awaitQuit();
          };
      context.registerService(
          Runnable.class, main, FrameworkUtil.asDictionary(Map.of("main.thread", "true")));
    }
  }
}
