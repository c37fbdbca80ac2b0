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
 * Starts the session when bnd's launcher, as in an IDE, runs a {@code .bndrun} in place of ours.
 */
@Component
public final class BndLauncherMain {
  @Activate
  public BndLauncherMain(BundleContext context, @Reference Session session) {
    if (Boolean.parseBoolean(context.getProperty("mortise.standalone"))) {
      // bnd runs such a service once all bundles have started, and exits when it returns.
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
