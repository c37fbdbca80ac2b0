package mortise.woven;

import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.sql.Driver;
import java.sql.DriverAction;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.ServiceConfigurationError;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link DriverManager} work for add-ons. It looks for drivers only once in a process, and
 * then keeps them for ever. Here each add-on's drivers are loaded when the add-on first asks for
 * one, and are deregistered when it stops.
 */
public final class JdbcDrivers {
  private static final System.Logger LOG = System.getLogger(JdbcDrivers.class.getName());

  private JdbcDrivers() {}

  /** Is called before an add-on asks {@link DriverManager} for a driver or a connection. */
  public static void load(Lookup caller) {
    // Its only search must find the drivers of the application, and not those of one add-on.
    var unused = ContextLoader.callAsHost(DriverManager::getDrivers);
    ClassLoader own = caller.lookupClass().getClassLoader();
    Iterator<Driver> drivers = ServiceLoaders.load(Driver.class, own, caller).iterator();
    try {
      // A driver registers itself when its class is initialised.
      drivers.forEachRemaining(driver -> {});
    } catch (ServiceConfigurationError e) {
      LOG.log(System.Logger.Level.WARNING, "A JDBC driver could not be loaded", e);
    }
  }

  /** Stands in for {@link DriverManager#registerDriver(Driver)}. */
  public static void registerDriver(Driver driver, Lookup caller) throws SQLException {
    registerDriver(driver, null, caller);
  }

  /** Stands in for {@link DriverManager#registerDriver(Driver, DriverAction)}. */
  public static void registerDriver(Driver driver, @Nullable DriverAction action, Lookup caller)
      throws SQLException {
    DriverManager.registerDriver(driver, action);
    // Only code that can see the driver's class may deregister it, so that is done as the caller.
    Cleanups.add(caller.lookupClass(), () -> deregister(driver, caller));
  }

  private static void deregister(Driver driver, Lookup caller) {
    try {
      caller
          .findStatic(
              DriverManager.class,
              "deregisterDriver",
              MethodType.methodType(void.class, Driver.class))
          .invoke(driver);
    } catch (Throwable thrown) {
      LOG.log(System.Logger.Level.WARNING, "A JDBC driver could not be deregistered", thrown);
    }
  }
}
