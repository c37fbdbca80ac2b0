package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Condition;
import mortise.api.operator.Operator;
import mortise.wm.WindowManager;
import mortise.wm.registry.Role;

/** Asks operators about calls without running them. */
public final class Polls {
  private final WindowManager host;

  public Polls(WindowManager host) {
    this.host = host;
  }

  /**
   * Why a call cannot run now; empty if it can. Arguments that it must still be given are no
   * reason.
   */
  public Optional<String> refusal(Call call, boolean interactive) {
    return ask(call, interactive, this::refusal, fault -> Optional.of(fault.getMessage()));
  }

  /** The tooltip of a button for a call. */
  public String description(Call call) {
    return ask(
        call,
        true,
        run ->
            run.operator.use(
                code ->
                    code.description(run.context, run.args())
                        .orElse(run.operator.text("description"))),
        fault -> "");
  }

  Optional<String> refusal(Run run) {
    Optional<String> own =
        firstBroken(
            run,
            code ->
                Stream.concat(code.preconditions().stream(), Stream.<Condition>of(code::poll))
                    .toList());
    // A macro that starts with a macro is left to fail when it runs, since that may be itself.
    return own.or(
        () ->
            MacroSteps.of(run.operator).entrySet().stream()
                .findFirst()
                .filter(
                    first ->
                        host.registry().find(Role.OPERATOR, first.getValue().operator()).stream()
                            .allMatch(step -> MacroSteps.of(step).isEmpty()))
                .flatMap(
                    first ->
                        host.contexts()
                            .within(
                                run.overrides,
                                () ->
                                    refusal(
                                        MacroSteps.complete(
                                            first.getKey(),
                                            first.getValue(),
                                            run.arguments.forwarded()),
                                        run.event.isPresent()))));
  }

  /** The reason of the first of an operator's conditions that does not hold. */
  Optional<String> firstBroken(Run run, Function<Operator, List<Condition>> conditions) {
    return host.contexts()
        .within(
            run.overrides,
            () ->
                host.data()
                    .store()
                    .reading(
                        () ->
                            run.operator.use(
                                code ->
                                    conditions.apply(code).stream()
                                        .flatMap(
                                            condition ->
                                                requireNonNull(
                                                    condition.check(run.context, run.args()),
                                                    "a poll returned null")
                                                    .refusal()
                                                    .stream())
                                        .findFirst())));
  }

  private <T> T ask(
      Call call,
      boolean interactive,
      Function<Run, T> question,
      Function<MortiseException, T> otherwise) {
    return host.data()
        .store()
        .reading(
            () -> {
              Run run;
              try {
                run =
                    host.performer()
                        .prepare(
                            call,
                            host.contexts().ambient(),
                            interactive ? Optional.of(HostEvent.NONE) : Optional.empty());
              } catch (MortiseException wrongCall) {
                return otherwise.apply(wrongCall);
              }
              try {
                return question.apply(run);
              } catch (MortiseException fault) {
                host.registry().reportOnce(run.operator, fault);
                return otherwise.apply(fault);
              }
            });
  }
}
