package mortise.addons.operators;

import static mortise.addons.operators.LifeCycleOperator.ENABLE;
import static mortise.addons.operators.LifeCycleOperator.ID;
import static mortise.addons.operators.LifeCycleOperator.JSON;

import java.nio.file.Path;
import java.util.Map;
import mortise.addons.lifecycle.LifeCycle;
import mortise.addons.request.AddonSources;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.AddonTemplate;
import mortise.base.LaunchProperties;
import mortise.data.file.SafeFiles;
import mortise.wm.WindowManager;
import mortise.wm.call.Calls;
import mortise.wm.loop.CommandHints;
import mortise.wm.loop.MainLoop;
import mortise.wm.model.UiLocation;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The operators that act on add-ons. Scripts, Preferences and the command line all use them. */
public final class AddonOperators {
  private static final Property<String> PATH =
      Property.ofString("path", "").required().filePath("jar", "java", "zip", "/");
  private static final Property<Boolean> LINK = Property.ofBoolean("link", false);
  private static final Property<Boolean> PURGE = Property.ofBoolean("purge", false);

  private static final Property<String> PROFILE =
      Property.ofString("profile", "").required().hidden();

  private static final Property<String> ALLOW = Property.ofString("allow", "");

  private AddonOperators() {}

  /** Installs or updates an add-on. */
  @Component
  @OperatorType(
      id = "addon.install",
      label = "Install Add-on",
      description = "Install or update an add-on from a JAR, a Java file, a folder or a zip",
      opens = {"jar", "java", "zip", "/"},
      utility = true)
  public static final class Install extends LifeCycleOperator.OnLifeCycleThread
      implements Operator {
    @Activate
    public Install(@Reference LifeCycle lifeCycle) {
      super(
          lifeCycle,
          (parts, args) ->
              parts
                  .requests()
                  .install(SafeFiles.pathOf(args.get(PATH)), args.get(LINK), args.get(ENABLE)),
          PATH,
          LINK,
          ENABLE);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      String verb = args.get(LINK) ? "Link" : "Install";
      Path path = SafeFiles.pathOf(args.get(PATH)).toAbsolutePath().normalize();
      return warnAndAsk(
          context, verb + " " + path.getFileName() + " from " + path.getParent() + "?", verb);
    }
  }

  /** Starts an add-on, now and whenever the host starts. */
  @Component
  @OperatorType(id = "addon.enable", label = "Enable Add-on", utility = true)
  public static final class Enable extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    private final LifeCycle lifeCycle;
    private final ProviderOffer offer;

    @Activate
    public Enable(@Reference LifeCycle lifeCycle, @Reference WindowManager host) {
      super(lifeCycle, (parts, args) -> parts.requests().enable(args.get(ID)), ID);
      this.lifeCycle = lifeCycle;
      this.offer = new ProviderOffer(host.display(), host.loop(), host.reports(), host.input());
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      UiLocation location = UiLocation.of(context);
      return lifeCycle.request(
          parts -> {
            parts.requests().enable(args.get(ID));
            offer.make(parts.requests().require(args.get(ID)), location);
          });
    }
  }

  /** Shows an add-on's source in the text editor. */
  @Component
  @OperatorType(
      id = "addon.source",
      label = "Show Source",
      description = "Show the add-on's Java source in the text editor",
      icon = "script-text-outline",
      utility = true)
  public static final class ShowSource extends LifeCycleOperator.OnLifeCycleThread
      implements Operator {
    @Activate
    public ShowSource(@Reference LifeCycle lifeCycle, @Reference WindowManager host) {
      this(lifeCycle, host.loop(), host.calls());
    }

    private ShowSource(LifeCycle lifeCycle, MainLoop loop, Calls calls) {
      super(
          lifeCycle,
          (parts, args) -> {
            Path file =
                new AddonSources(parts.installations(), parts.profile(), parts.reports())
                    .mainFileOf(parts.requests().require(args.get(ID)).installation());

            MainLoop.join(
                loop.call(() -> calls.run(Call.of("text.open").set("path", file.toString()))));
          },
          ID);
    }
  }

  /**
   * Makes sure that an add-on is present. A saved Info log begins with this call for add-ons that
   * were present when it was recorded.
   */
  @Component
  @OperatorType(
      id = "addon.require",
      label = "Require Add-on",
      description = "Enable an add-on, and copy it from another profile if this one lacks it",
      utility = true)
  public static final class Require extends LifeCycleOperator.OnLifeCycleThread
      implements Operator {
    @Activate
    public Require(@Reference LifeCycle lifeCycle) {
      super(
          lifeCycle,
          (parts, args) ->
              parts
                  .transfer()
                  .require(args.get(ID), SafeFiles.pathOf(args.get(PROFILE)), args.get(ENABLE)),
          ID,
          PROFILE,
          ENABLE);
    }
  }

  /** Stops an add-on and keeps its data. */
  @Component
  @OperatorType(id = "addon.disable", label = "Disable Add-on", utility = true)
  public static final class Disable extends LifeCycleOperator.OnLifeCycleThread
      implements Operator {
    @Activate
    public Disable(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, (parts, args) -> parts.requests().disable(args.get(ID)), ID);
    }
  }

  /** Builds a linked add-on again, or restarts a copied one. */
  @Component
  @OperatorType(
      id = "addon.reload",
      label = "Reload Add-on",
      description = "Load the add-on's code again",
      utility = true)
  public static final class Reload extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Reload(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, (parts, args) -> parts.requests().reload(args.get(ID)), ID);
    }
  }

  /** Swaps an add-on's version for the one before. */
  @Component
  @OperatorType(
      id = "addon.revert",
      label = "Revert Add-on",
      description = "Go back to the version that this one replaced",
      utility = true)
  public static final class Revert extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Revert(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, (parts, args) -> parts.requests().revert(args.get(ID)), ID);
    }
  }

  /** Uninstalls an add-on. */
  @Component
  @OperatorType(
      id = "addon.remove",
      label = "Remove Add-on",
      description = "Uninstall the add-on and keep its preferences",
      utility = true)
  public static final class Remove extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Remove(@Reference LifeCycle lifeCycle) {
      super(
          lifeCycle,
          (parts, args) -> parts.requests().remove(args.get(ID), args.get(PURGE)),
          ID,
          PURGE);
    }
  }

  /** Prints the installed add-ons. */
  @Component
  @OperatorType(id = "addon.list", label = "List Add-ons", utility = true)
  public static final class ListAll extends LifeCycleOperator.OnLifeCycleThread
      implements Operator {
    @Activate
    public ListAll(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, (parts, args) -> parts.listings().list(args.get(JSON)), JSON);
    }
  }

  /** Prints what is known of one add-on. */
  @Component
  @OperatorType(id = "addon.info", label = "Describe Add-on", utility = true)
  public static final class Info extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Info(@Reference LifeCycle lifeCycle) {
      super(
          lifeCycle,
          (parts, args) ->
              parts.listings().info(parts.requests().require(args.get(ID)), args.get(JSON)),
          ID,
          JSON);
    }
  }

  /** Writes a POM for a source add-on. */
  @Component
  @OperatorType(
      id = "addon.project",
      label = "Write Project File",
      description = "Write a pom.xml beside an add-on's source, so that an IDE completes it",
      utility = true)
  public static final class WriteProject extends LifeCycleOperator.OnLifeCycleThread
      implements Operator {
    @Activate
    public WriteProject(BundleContext context, @Reference LifeCycle lifeCycle) {
      super(
          lifeCycle,
          (parts, args) ->
              parts.projectFile().write(SafeFiles.pathOf(args.get(PATH)), sdkOf(context)),
          PATH);
    }

    private static Map<String, String> sdkOf(BundleContext context) {
      String distribution = context.getProperty(LaunchProperties.DISTRIBUTION);
      if (distribution == null) {
        throw new MortiseException("This host was started without Mortise's SDK.");
      }
      return AddonTemplate.sdkPlaceholders(
          Path.of(distribution), context.getBundle().getVersion().toString());
    }
  }

  /** Prints the add-ons whose unloaded classes are still in memory. */
  @Component
  @OperatorType(id = "addon.leaks", label = "Check Add-ons for Leaks", utility = true)
  public static final class CheckLeaks extends LifeCycleOperator.OnLifeCycleThread
      implements Operator {
    @Activate
    public CheckLeaks(@Reference LifeCycle lifeCycle) {
      super(lifeCycle, (parts, args) -> parts.listings().leaks());
    }
  }

  /**
   * Checks an add-on for mistakes. The check installs the add-on, so it needs the throw-away
   * profile that the command line provides.
   */
  @Component
  @OperatorType(id = "addon.check", label = "Check Add-on", utility = true)
  public static final class Check extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    private final boolean throwAway;

    @Activate
    public Check(BundleContext context, @Reference LifeCycle lifeCycle) {
      super(
          lifeCycle,
          (parts, args) ->
              parts
                  .newCheck()
                  .run(SafeFiles.pathOf(args.get(PATH)), args.get(ALLOW), args.get(JSON)),
          PATH,
          ALLOW,
          JSON);
      this.throwAway = Boolean.parseBoolean(context.getProperty(LaunchProperties.THROW_AWAY));
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          throwAway, "It needs a throw-away profile." + CommandHints.of("Use %s.", "addon check"));
    }
  }
}
