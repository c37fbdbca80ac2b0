package mortise.addons;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The life cycle as operators, which commands, Preferences and the command line all use. */
public final class AddonOperators {
  private static final Property<String> ID = Property.ofString("id", "").required();
  private static final Property<String> PATH =
      Property.ofString("path", "").required().filePath("jar", "java", "/");
  private static final Property<Boolean> LINK = Property.ofBoolean("link", false);
  private static final Property<Boolean> ENABLE = Property.ofBoolean("enable", true);
  private static final Property<Boolean> PURGE = Property.ofBoolean("purge", false);
  private static final Property<Boolean> JSON = Property.ofBoolean("json", false);

  private AddonOperators() {}

  /** An operator that hands a request to the life cycle. */
  public abstract static class Request {
    private final LifeCycle lifeCycle;
    private final List<Property<?>> properties;

    Request(LifeCycle lifeCycle, Property<?>... properties) {
      this.lifeCycle = lifeCycle;
      this.properties = List.of(properties);
    }

    public List<Property<?>> properties() {
      return properties;
    }

    public Result execute(Context context, Values args) {
      return lifeCycle.request(requests -> make(requests, args));
    }

    /** Runs on the life cycle's thread. The arguments are no longer changed by then. */
    abstract void make(Requests requests, Values args);
  }

  /** Installs or updates an add-on. */
  @Component
  @OperatorType(
      id = "addon.install",
      label = "Install Add-on",
      description = "Install or update an add-on from a JAR, a Java file or a folder",
      utility = true)
  public static final class Install extends Request implements Operator {
    @Activate
    public Install(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, PATH, LINK, ENABLE);
    }

    @Override
    void make(Requests requests, Values args) {
      requests.install(args.get(PATH), args.get(LINK), args.get(ENABLE));
    }
  }

  /** Starts an add-on, now and at each start. */
  @Component
  @OperatorType(id = "addon.enable", label = "Enable Add-on", utility = true)
  public static final class Enable extends Request implements Operator {
    @Activate
    public Enable(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, ID);
    }

    @Override
    void make(Requests requests, Values args) {
      requests.enable(args.get(ID));
    }
  }

  /** Stops an add-on and keeps its data. */
  @Component
  @OperatorType(id = "addon.disable", label = "Disable Add-on", utility = true)
  public static final class Disable extends Request implements Operator {
    @Activate
    public Disable(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, ID);
    }

    @Override
    void make(Requests requests, Values args) {
      requests.disable(args.get(ID));
    }
  }

  /** Builds a linked add-on again, or restarts a copied one. */
  @Component
  @OperatorType(
      id = "addon.reload",
      label = "Reload Add-on",
      description = "Load the add-on's code again",
      utility = true)
  public static final class Reload extends Request implements Operator {
    @Activate
    public Reload(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, ID);
    }

    @Override
    void make(Requests requests, Values args) {
      requests.reload(args.get(ID));
    }
  }

  /** Uninstalls an add-on. */
  @Component
  @OperatorType(
      id = "addon.remove",
      label = "Remove Add-on",
      description = "Uninstall the add-on and keep its preferences",
      utility = true)
  public static final class Remove extends Request implements Operator {
    @Activate
    public Remove(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, ID, PURGE);
    }

    @Override
    void make(Requests requests, Values args) {
      requests.remove(args.get(ID), args.get(PURGE));
    }
  }

  /** Prints the installed add-ons. */
  @Component
  @OperatorType(id = "addon.list", label = "List Add-ons", utility = true)
  public static final class ListAll extends Request implements Operator {
    @Activate
    public ListAll(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, JSON);
    }

    @Override
    void make(Requests requests, Values args) {
      requests.list(args.get(JSON));
    }
  }
}
