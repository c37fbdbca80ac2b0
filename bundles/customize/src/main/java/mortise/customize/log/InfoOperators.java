package mortise.customize.log;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.data.property.Cursor;
import mortise.data.property.PropertyCell;
import mortise.data.property.TypedStore;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.Patch;
import mortise.data.tree.PlainValues;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import mortise.wm.WindowManager;
import mortise.wm.call.Arguments;
import mortise.wm.document.Documents;
import mortise.wm.loop.Reports;
import mortise.wm.operators.BuiltInOperator;
import mortise.wm.operators.CopyOperator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The operators that save, select, copy and clear the Info log, and two that only replay scripts
 * use.
 */
public final class InfoOperators {
  private static final Property<String> PATH =
      Property.ofString("path", "log.txt").required().outputPath("txt");
  private static final Property<Integer> LAST =
      Property.ofInt("last", Integer.MAX_VALUE).range(0, Integer.MAX_VALUE).hidden();
  private static final Property<String> LABEL = Property.ofString("label", "Change").hidden();
  private static final Property<Boolean> JOIN = Property.ofBoolean("join", false).hidden();
  private static final Property<String> CHANGE =
      Property.ofString("change", "").required().hidden();
  private static final Property<String> PREFERENCES =
      Property.ofString(GroupType.PREFERENCES, "{}").hidden();
  private static final Property<String> STATE =
      Property.ofString(GroupType.WINDOW_MANAGER, "{}").hidden();

  private InfoOperators() {}

  private static Map<String, Object> objectOf(Values args, Property<String> argument) {
    try {
      return Json.readObject(args.get(argument));
    } catch (IOException e) {
      throw new MortiseException(
          "The argument "
              + Messages.quote(argument)
              + " is no JSON object: "
              + e.getMessage()
              + ".",
          e);
    }
  }

  @Component
  @OperatorType(
      id = "info.save",
      label = "Save Log as Script",
      description = "Write a script that makes this document again",
      icon = "content-save-outline",
      utility = true)
  public static final class Save extends BuiltInOperator implements Operator {
    private final Reports reports;
    private final InfoLog log;

    @Activate
    public Save(@Reference WindowManager host, @Reference InfoLog log) {
      super(host, PATH);
      this.reports = host.reports();
      this.log = log;
    }

    @Override
    public Result execute(Context context, Values args) {
      Path file = context.path(args.get(PATH));
      return afterCommit(
          () -> {
            try {
              Optional<Path> copy = log.save(file);
              reports.info(
                  "Saved "
                      + file.getFileName()
                      + copy.map(
                              start ->
                                  ", and the document that it starts from as "
                                      + start.getFileName())
                          .orElse("")
                      + ".");
            } catch (IOException e) {
              throw new MortiseException("Cannot save " + file + ": " + Messages.cause(e) + ".", e);
            }
          });
    }
  }

  @Component
  @OperatorType(
      id = "info.select",
      label = "Select All Lines",
      description = "Select the log's lines, or the last few",
      utility = true)
  public static final class Select extends BuiltInOperator implements Operator {
    private final InfoLog log;

    @Activate
    public Select(@Reference WindowManager host, @Reference InfoLog log) {
      super(host, LAST);
      this.log = log;
    }

    @Override
    public Result execute(Context context, Values args) {
      List<LogLine> lines = log.shown();
      Set<Integer> numbers =
          lines.stream()
              .skip(Math.max(0, lines.size() - args.get(LAST)))
              .map(LogLine::number)
              .collect(toSet());
      return afterCommit(() -> log.select(numbers));
    }
  }

  @Component
  @OperatorType(
      id = "info.copy",
      label = "Copy Lines",
      description = "Copy the selected lines",
      icon = "content-copy",
      utility = true)
  public static final class Copy extends CopyOperator implements Operator {
    private final InfoLog log;

    @Activate
    public Copy(@Reference WindowManager host, @Reference InfoLog log) {
      super(host, "Select lines in the Info log first.");
      this.log = log;
    }

    @Override
    protected Optional<String> text(Context context) {
      return Optional.of(log.selection().text()).filter(text -> !text.isEmpty());
    }
  }

  @Component
  @OperatorType(
      id = "info.clear",
      label = "Clear Log",
      description = "Empty the view. A saved script still has the lines",
      icon = "notification-clear-all",
      utility = true)
  public static final class Clear extends BuiltInOperator implements Operator {
    private final InfoLog log;

    @Activate
    public Clear(@Reference WindowManager host, @Reference InfoLog log) {
      super(host);
      this.log = log;
    }

    @Override
    public Result execute(Context context, Values args) {
      return afterCommit(log::clear);
    }
  }

  @Component
  @OperatorType(
      id = "info.patch",
      label = "Apply Recorded Change",
      description = "Make a change that the log recorded where no command could",
      utility = true)
  public static final class ApplyPatch extends BuiltInOperator implements Operator {
    private final Store store;
    private final UndoHistory history;
    private final Documents documents;

    @Activate
    public ApplyPatch(@Reference WindowManager host) {
      super(host, LABEL, JOIN, CHANGE);
      this.store = host.store();
      this.history = host.history();
      this.documents = host.documents();
    }

    /** Runs no callback or handler, since the recorded change already includes what they did. */
    @Override
    public Result execute(Context context, Values args) {
      Node before = store.get(Store.DOCUMENT);
      var change = new Change(before, Patch.apply(objectOf(args, CHANGE), before));
      return afterOutermostCommit(
          () -> {
            store.replace(Store.DOCUMENT, change.after());
            if (args.get(JOIN)) {
              history.amend(change);
            } else {
              history.push(args.get(LABEL), new Object(), change);
            }
            documents.afterChange();
          });
    }
  }

  @Component
  @OperatorType(
      id = "info.assume",
      label = "Assume Recorded Settings",
      description = "Go by other preferences until Mortise ends, and leave the saved ones alone",
      utility = true)
  public static final class Assume extends BuiltInOperator implements Operator {
    private final Store store;
    private final TypedStore typedStore;

    @Activate
    public Assume(@Reference WindowManager host) {
      super(host, PREFERENCES, STATE);
      this.store = host.store();
      this.typedStore = host.typedStore();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          args.isSet(PREFERENCES) || args.isSet(STATE),
          "It is for scripts that the Info log writes.");
    }

    @Override
    public Result execute(Context context, Values args) {
      Node preferences = PlainValues.toNode(objectOf(args, PREFERENCES));
      Node state = PlainValues.toNode(objectOf(args, STATE));
      return afterCommit(
          () -> {
            preferences
                .keys()
                .forEach(
                    id ->
                        store.replace(
                            Store.PREFERENCES.member(id),
                            withLocalValues(id, preferences.child(id))));
            state
                .keys()
                .forEach(
                    id ->
                        store.replace(
                            Store.INTERFACE.member(GroupType.WINDOW_MANAGER).member(id),
                            state.child(id)));
          });
    }

    /**
     * Adds this profile's passwords, which no script holds, and its settings for the host, wherever
     * the given preferences have no value.
     */
    private Node withLocalValues(String id, Node given) {
      Node all = given;
      for (PropertyCell cell : typedStore.preferences(id).map(Cursor::cells).orElse(List.of())) {
        Object own = cell.stored();
        if (own != null
            && given.get(cell.property().name()) == null
            && (id.equals(TypedStore.HOST) || Arguments.isSecret(cell.property()))) {
          all = all.with(cell.property().name(), own);
        }
      }
      return all;
    }
  }
}
