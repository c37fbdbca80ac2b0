package mortise.addons.operators;

import static mortise.addons.operators.LifeCycleOperator.JSON;

import mortise.addons.lifecycle.LifeCycle;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import mortise.data.file.SafeFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The operators for repositories. Nothing else in the host uses the network. */
public final class RepoOperators {
  private static final Property<String> ADDRESS =
      Property.ofString("address", "")
          .required()
          .description("A folder, or an http or https address");
  private static final Property<String> WORDS = Property.ofString("words", "");
  private static final Property<String> VERSION = Property.ofString("version", "");
  private static final Property<String> ONE_OR_ALL = Property.ofString("id", "");
  private static final Property<String> FOLDER =
      Property.ofString("path", "").required().folderPath();

  private RepoOperators() {}

  /** Reads a repository, and remembers it. */
  @Component
  @OperatorType(
      id = "repo.add",
      label = "Add Repository",
      description = "Add a folder or a web address that offers add-ons",
      utility = true)
  public static final class Add extends LifeCycleOperator.InJob implements Operator {
    @Activate
    public Add(@Reference RepositoryRequests repositories) {
      super(repositories, ADDRESS);
    }

    @Override
    public void draw(Context context, Layout layout, Values args) {
      layout.prop(args, ADDRESS).text("");
      layout.label("A folder, or an http or https address. " + TRUST_WARNING).active(false);
    }

    @Override
    public Result execute(Context context, Values args) {
      return repositories.add(context, args.get(ADDRESS));
    }
  }

  /** Forgets a repository. */
  @Component
  @OperatorType(
      id = "repo.remove",
      label = "Remove Repository",
      description = "Forget the repository, and keep what was installed from it",
      utility = true)
  public static final class Remove extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Remove(@Reference LifeCycle lifeCycle, @Reference RepositoryRequests repositories) {
      super(lifeCycle, (parts, args) -> repositories.remove(args.get(ADDRESS)), ADDRESS);
    }
  }

  /** Prints the repositories. */
  @Component
  @OperatorType(id = "repo.list", label = "List Repositories", utility = true)
  public static final class ListAll extends LifeCycleOperator.OnLifeCycleThread
      implements Operator {
    @Activate
    public ListAll(@Reference LifeCycle lifeCycle, @Reference RepositoryRequests repositories) {
      super(lifeCycle, (parts, args) -> repositories.list());
    }
  }

  /** Makes a folder of bundles a repository. */
  @Component
  @OperatorType(
      id = "repo.index",
      label = "Make Repository Index",
      description = "Write index.xml for a folder of bundle JARs",
      utility = true)
  public static final class Index extends LifeCycleOperator.OnLifeCycleThread implements Operator {
    @Activate
    public Index(@Reference LifeCycle lifeCycle, @Reference RepositoryRequests repositories) {
      super(
          lifeCycle,
          (parts, args) -> repositories.index(SafeFiles.pathOf(args.get(FOLDER))),
          FOLDER);
    }
  }

  /** Reads the repositories for Preferences to show. */
  @Component
  @OperatorType(
      id = "repo.refresh",
      label = "Refresh Repositories",
      description = "Read what the repositories offer now",
      utility = true)
  public static final class Refresh extends LifeCycleOperator.InJob implements Operator {
    @Activate
    public Refresh(@Reference RepositoryRequests repositories) {
      super(repositories);
    }

    @Override
    public Result execute(Context context, Values args) {
      return repositories.refresh(context);
    }
  }

  /** Prints the add-ons in the repositories that match some words. */
  @Component
  @OperatorType(id = "repo.search", label = "Search Repositories", utility = true)
  public static final class Search extends LifeCycleOperator.InJob implements Operator {
    @Activate
    public Search(@Reference RepositoryRequests repositories) {
      super(repositories, WORDS, JSON);
    }

    @Override
    public Result execute(Context context, Values args) {
      return repositories.search(context, args.get(WORDS), args.get(JSON));
    }
  }

  /** Installs an add-on by its id, with what it needs. */
  @Component
  @OperatorType(
      id = "repo.install",
      label = "Get Add-on",
      description = "Download and install the add-on, with what it needs",
      utility = true)
  public static final class Install extends LifeCycleOperator.InJob implements Operator {
    @Activate
    public Install(@Reference RepositoryRequests repositories) {
      super(repositories, ID, VERSION, ENABLE);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return warnAndAsk(context, "Install " + args.get(ID) + ", with what it needs?", "Install");
    }

    @Override
    public Result execute(Context context, Values args) {
      return repositories.install(context, args.get(ID), args.get(VERSION), args.get(ENABLE));
    }
  }

  /** Prints the updates that are on offer. */
  @Component
  @OperatorType(id = "repo.updates", label = "List Updates", utility = true)
  public static final class Updates extends LifeCycleOperator.InJob implements Operator {
    @Activate
    public Updates(@Reference RepositoryRequests repositories) {
      super(repositories, JSON);
    }

    @Override
    public Result execute(Context context, Values args) {
      return repositories.updates(context, args.get(JSON));
    }
  }

  /** Updates one add-on, or all. */
  @Component
  @OperatorType(
      id = "repo.update",
      label = "Update Add-ons",
      description = "Install later versions. If one fails, nothing changes",
      utility = true)
  public static final class Update extends LifeCycleOperator.InJob implements Operator {
    @Activate
    public Update(@Reference RepositoryRequests repositories) {
      super(repositories, ONE_OR_ALL);
    }

    @Override
    public Result execute(Context context, Values args) {
      return repositories.update(context, args.get(ONE_OR_ALL));
    }
  }
}
