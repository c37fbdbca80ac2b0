package mortise.customize;

import mortise.customize.log.InfoLog;
import mortise.customize.shelf.Shelf;
import mortise.customize.shelf.ShelfButton;
import mortise.customize.shelf.ShelfDrop;
import mortise.wm.WindowManager;
import mortise.wm.state.ProfileSection;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Builds the Info log and the shelf, connects them to the kernel, and offers them as services to
 * this bundle's other components. It is immediate, because the log must be listening before the
 * first document is made.
 */
@Component(immediate = true)
public final class Customization {
  @Activate
  public Customization(BundleContext bundle, @Reference WindowManager host) {
    var log =
        new InfoLog(
            host.redraws(),
            host.registry(),
            host.store(),
            host.addons(),
            host.transactions(),
            host.document(),
            host.profile());
    host.historyEvents().addListener(log);
    host.registry().beforeWithdrawal(owner -> log.rememberSecrets());

    var shelf = new Shelf(host.profile(), host.reports()::warn);
    host.preferences()
        .addSection(
            new ProfileSection(
                ProfileSection.SHELF,
                () -> shelf.file().export(),
                buttons -> shelf.merge(shelf.file().parse(buttons))));
    host.suggestions()
        .add(
            "shelf\\.(?!add).* (label|before)", () -> shelf.all().stream().map(ShelfButton::label));
    host.textDrops().setTarget(new ShelfDrop(host.operators(), shelf));

    bundle.registerService(InfoLog.class, log, null);
    bundle.registerService(Shelf.class, shelf, null);
  }
}
