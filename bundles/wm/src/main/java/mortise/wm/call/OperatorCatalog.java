package mortise.wm.call;

import java.util.Optional;
import java.util.regex.Pattern;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.data.property.TypedStore;
import mortise.wm.model.Batch;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Finds operators by id, and checks calls against the arguments that they declare. */
public final class OperatorCatalog {
  private static final Pattern LIKE_A_COMMAND =
      Pattern.compile("(?s)\\s*\\w[\\w-]*(\\.[\\w-]+)+\\s+[\\w.\\[\\]]+=[^=].*");

  private final Registry registry;
  private final TypedStore typedStore;

  public OperatorCatalog(Registry registry, TypedStore typedStore) {
    this.registry = registry;
    this.typedStore = typedStore;
  }

  /** The arguments of an operator, with no value given yet. */
  public Arguments argumentsOf(Contribution<Operator> operator) {
    return new Arguments(operator, typedStore.arguments(registry.schemaOf(operator)));
  }

  /** Like {@link #argumentsOf(Contribution)}, and throws if there is no operator with this id. */
  public Arguments argumentsOf(String operator) {
    return argumentsOf(registry.require(Role.OPERATOR, operator));
  }

  /** Throws if a command names an operator or an argument that does not exist. */
  public void check(Batch batch) {
    for (Call call : batch.calls()) {
      call.arguments().keySet().forEach(argumentsOf(call.operator())::requireKnown);
    }
  }

  /** Whether a text is meant as commands, and not as Groovy. */
  public boolean looksLikeCommands(String text) {
    return text.lines()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
        .allMatch(
            line ->
                LIKE_A_COMMAND.matcher(line).matches()
                    || find(line.strip().split("\\s", 2)[0]).isPresent());
  }

  Optional<Contribution<Operator>> find(String id) {
    return registry.find(Role.OPERATOR, id);
  }
}
