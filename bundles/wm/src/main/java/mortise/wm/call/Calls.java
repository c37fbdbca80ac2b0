package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.api.context.DocumentTemplate;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.Attachments;
import mortise.data.Conversion;
import mortise.data.Cursor;
import mortise.data.Node;
import mortise.data.Schema;
import mortise.data.Store;
import mortise.data.UndoHistory;
import mortise.wm.HostData;
import mortise.wm.MainLoop;
import mortise.wm.Reports;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs operators: resolve arguments, poll, execute, commit or roll back, push one step, log. */
public final class Calls {
  private static final Logger COMMANDS = LoggerFactory.getLogger("mortise.commands");
  private static final int MAX_DEPTH = 64;

  private final MainLoop loop;
  private final Registry registry;
  private final HostData data;
  private final Store store;
  private final Reports reports;
  private final Runnable changed;
  private final Context context;
  private final UndoHistory history = new UndoHistory();
  private final List<Supplier<? extends CompletionStage<?>>> sequels = new ArrayList<>();
  private int depth;
  private boolean handedOver;

  public Calls(MainLoop loop, Registry registry, HostData data, Reports reports, Runnable changed) {
    this.loop = loop;
    this.registry = registry;
    this.data = data;
    this.store = data.store();
    this.reports = reports;
    this.changed = changed;
    this.context = new HostContext(registry, data, reports, this::execute);
  }

  public Context context() {
    return context;
  }

  public UndoHistory history() {
    return history;
  }

  /** How many operators are running inside each other. */
  public int depth() {
    return depth;
  }

  /** Runs a call as one undo step. The result comes once all its effects are in place. */
  public CompletableFuture<?> run(Call call) {
    try {
      handedOver = false;
      Node before = store.snapshot();
      Node document = store.get(Store.DOCUMENT);
      boolean finished =
          store.transaction(
              () -> {
                Result result = execute(call);
                data.savePreferences(before);
                return result == Result.FINISHED;
              });
      if (!document.equals(store.get(Store.DOCUMENT))) {
        history.push(document);
      }
      if (finished && !handedOver && COMMANDS.isInfoEnabled()) {
        COMMANDS.info("{}", CommandText.format(call));
      }
      return startSequels();
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    } finally {
      sequels.clear();
      changed.run();
    }
  }

  /** Runs a call for the user of the window, who is told if it fails. */
  public void runAndReport(Call call) {
    var unused =
        run(call)
            .whenComplete(
                (result, failure) -> {
                  if (failure != null) {
                    reports.error(failure);
                  }
                });
  }

  /**
   * From an operator: starts work on the main loop once the outermost call has committed, and never
   * if it does not. The command lasts until that work completes. This is for effects that a
   * transaction cannot take back.
   */
  public void afterCommit(Supplier<? extends CompletionStage<?>> work) {
    sequels.add(work);
  }

  /** From an outermost operator: runs another call in its place, in the log too. */
  public void handOver(Call call) {
    handedOver = true;
    afterCommit(() -> run(call));
  }

  /**
   * Why a call cannot run now; empty if it can. Arguments that it must still be given are no
   * reason.
   */
  public Optional<String> refusal(Call call) {
    try {
      Contribution<Operator> operator = registry.require(Role.OPERATOR, call.operator());
      Cursor args = arguments(operator, call);
      try {
        return poll(operator, args);
      } catch (MortiseException fault) {
        registry.reportOnce(operator, fault);
        throw fault;
      }
    } catch (MortiseException e) {
      return Optional.of(e.getMessage());
    }
  }

  /** The properties of an operator that a call gives no value for. */
  public List<Property<?>> leftOut(Call call) {
    return registry
        .schemaOf(registry.require(Role.OPERATOR, call.operator()))
        .properties()
        .values()
        .stream()
        .filter(property -> !call.arguments().containsKey(property.name()))
        .toList();
  }

  /** Replaces the document with a new one that has no history. */
  public void newDocument(boolean filled) {
    data.replace(Store.DOCUMENT, Node.EMPTY);
    for (Contribution<DocumentTemplate> template :
        filled ? registry.all(Role.TEMPLATE) : List.<Contribution<DocumentTemplate>>of()) {
      Node before = store.snapshot();
      try {
        store.transaction(
            () ->
                template.use(
                    code -> {
                      code.fill(context);
                      data.savePreferences(before);
                      return true;
                    }));
      } catch (MortiseException fault) {
        registry.reportOnce(template, fault);
      }
    }
    sequels.clear();
    history.clear();
  }

  private CompletableFuture<?> startSequels() {
    List<Supplier<? extends CompletionStage<?>>> queued = List.copyOf(sequels);
    sequels.clear();
    CompletableFuture<?> all = CompletableFuture.completedFuture(true);
    for (Supplier<? extends CompletionStage<?>> sequel : queued) {
      // At once where possible, so that no other event comes between a key and its effect.
      Executor next = all.isDone() ? Runnable::run : loop;
      all = all.thenComposeAsync(previous -> sequel.get().thenApply(result -> true), next);
    }
    return all;
  }

  private Result execute(Call call) {
    store.requireWritable(() -> "call " + call.operator());
    Contribution<Operator> operator = registry.require(Role.OPERATOR, call.operator());
    Cursor args = arguments(operator, call);
    for (Property<?> property : args.schema().properties().values()) {
      if (property.has(Property.Flag.REQUIRED) && !args.isSet(property)) {
        throw new MortiseException(
            call.operator() + " needs the argument " + Messages.quote(property) + ".");
      }
    }
    if (depth == MAX_DEPTH) {
      throw new MortiseException(
          "Cannot run "
              + call.operator()
              + ": operators already call each other "
              + MAX_DEPTH
              + " deep.");
    }
    Optional<String> refusal = poll(operator, args);
    if (refusal.isPresent()) {
      throw new MortiseException("Cannot run " + call.operator() + ": " + refusal.get());
    }
    int earlier = sequels.size();
    boolean finished = false;
    depth++;
    try {
      finished = store.transaction(() -> perform(operator, args) == Result.FINISHED);
      return finished ? Result.FINISHED : Result.CANCELLED;
    } finally {
      depth--;
      if (!finished) {
        sequels.subList(earlier, sequels.size()).clear();
      }
    }
  }

  private Result perform(Contribution<Operator> operator, Values args) {
    try {
      return requireNonNull(operator.instance().execute(context, args), "execute returned null");
    } catch (MortiseException forTheUser) {
      throw forTheUser;
    } catch (Throwable thrown) {
      throw operator.fault(thrown);
    }
  }

  private Optional<String> poll(Contribution<Operator> operator, Values args) {
    return store.reading(
        () ->
            operator.use(
                code -> requireNonNull(code.poll(context, args), "poll returned null").refusal()));
  }

  private Cursor arguments(Contribution<Operator> operator, Call call) {
    Schema schema = registry.schemaOf(operator);
    var args =
        new Cursor(
            Store.scratch(), Attachments.NONE, Store.DOCUMENT, schema, "arguments", call::operator);
    call.arguments()
        .forEach(
            (name, value) -> {
              Property<?> property = schema.properties().get(name);
              if (property == null) {
                throw new MortiseException(
                    call.operator()
                        + " has no argument "
                        + Messages.quote(name)
                        + "."
                        + Messages.suggest(name, schema.properties().keySet()));
              }
              args.assign(
                  property,
                  Conversion.toStored(
                      property,
                      value,
                      () -> "The argument " + Messages.quote(name) + " of " + call.operator()));
            });
    return args;
  }
}
