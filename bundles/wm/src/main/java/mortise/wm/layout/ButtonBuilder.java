package mortise.wm.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Button;
import mortise.wm.call.Polls;
import mortise.wm.model.Batch;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Role;

/** Collects the settings of a button that a draw function adds. */
final class ButtonBuilder extends WidgetBuilder<Button> implements Button {
  private final DrawingSources sources;
  private final List<String> highlights = new ArrayList<>();
  private Call call;
  private Widget.Sign sign = Widget.Sign.NONE;
  private boolean on;
  private String question = "";
  private String expandedArgument = "";

  ButtonBuilder(DrawingSources sources, Call call) {
    this.sources = sources;
    this.call = Batch.unwrap(call);
  }

  @Override
  public <T> Button set(Property<T> argument, T value) {
    call = call.set(argument, value);
    return this;
  }

  @Override
  public Button each(String argument) {
    expandedArgument = requireNonNull(argument);
    return this;
  }

  @Override
  public Button checked(boolean state) {
    sign = Widget.Sign.TICK;
    on = state;
    return this;
  }

  @Override
  public Button pressed(boolean state) {
    sign = Widget.Sign.PRESSED;
    on = state;
    return this;
  }

  @Override
  public Button confirm(String asked) {
    question = requireNonNull(asked);
    return this;
  }

  @Override
  public Button highlights(Values values, Property<?>... properties) {
    Stream.of(properties).map(values::path).forEach(highlights::add);
    return this;
  }

  @Override
  List<Widget> build(Look around) {
    Optional<Contribution<Operator>> operator =
        sources.registry().find(Role.OPERATOR, call.operator());
    String label = operator.map(Contribution::shownLabel).orElse(call.operator());
    String icon = operator.map(found -> found.text("icon")).orElse("");
    Look look = look(around);
    if (expandedArgument.isEmpty() || operator.isEmpty()) {
      return List.of(action(textOr(label), look.orElse(icon, ""), label, call));
    }
    return sources.polls().choices(call, expandedArgument).stream()
        .map(item -> operator.get().owner().translate(item))
        .map(
            item ->
                action(
                    textOr(label).isEmpty() ? "" : item.label(),
                    look.orElse(item.icon(), item.description()),
                    item.label(),
                    call.set(expandedArgument, item.id())))
        .toList();
  }

  private Widget action(String text, Look look, String label, Call made) {
    Owner owner =
        sources
            .registry()
            .find(Role.OPERATOR, made.operator())
            .map(Contribution::owner)
            .orElseGet(sources.registry()::kernel);
    Polls.ButtonState state = sources.polls().stateOfButton(made);
    Optional<Widget.Refusal> refusal =
        state
            .refusal()
            .map(why -> new Widget.Refusal(owner.translateDeclared(why.reason()), why.fault()));
    return new Widget.Action(
        text,
        look.orElse("", owner.translate(state.description())).enabledIf(refusal.isEmpty()),
        text.isEmpty() && !look.tooltip().isEmpty() && expandedArgument.isEmpty()
            ? look.tooltip()
            : label,
        made,
        sources.keymaps().knownShortcutOf(made),
        refusal,
        sign,
        on,
        translate(question),
        List.copyOf(highlights));
  }
}
