package mortise.scripting;

import java.util.List;
import mortise.api.operator.Operator;
import mortise.data.property.PathTarget;
import mortise.wm.help.OperatorFacts;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;
import mortise.wm.state.PathResolver;

/** Answers the console's {@code help} command. */
record ConsoleHelp(Registry registry, Contexts contexts, PathResolver paths, OperatorFacts facts) {
  private static final List<String> OVERVIEW =
      List.of(
          "Type a command, as the Info log shows them:   mesh.primitive_cube_add size=3",
          "Or Groovy:   scene.frame_current += 10   or   ops.object.add(name: \"Lamp\")",
          "Each entry is one undo step. Variables last until Mortise ends.",
          "Tab completes, Up and Down go through the history, shift+Enter starts another line.",
          "help WORD describes operators, or a path. clear empties the console.");

  /**
   * Describes the operators that match a topic or else the path that it names. An empty topic gives
   * an overview.
   */
  List<String> on(String topic) {
    if (topic.isEmpty()) {
      return OVERVIEW;
    }
    List<Contribution<Operator>> found =
        registry
            .find(Role.OPERATOR, topic.replaceFirst("^ops\\.", ""))
            .map(List::of)
            .orElseGet(() -> facts.find(topic));
    if (!found.isEmpty() && !paths.root(contexts.ofKernel()).members().containsKey(topic)) {
      return found.stream().flatMap(operator -> facts.lines(operator).stream()).toList();
    }
    PathTarget place = paths.resolve(contexts.ofKernel(), topic);
    if (place.inside() instanceof PathTarget.Struct struct) {
      return List.of(topic + " has " + String.join(", ", struct.members().keySet()));
    }
    return List.of(
        place instanceof PathTarget.Setting setting
            ? OperatorFacts.line(topic, setting.cell().property()).strip()
            : topic + " is read-only");
  }
}
