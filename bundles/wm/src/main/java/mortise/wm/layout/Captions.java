package mortise.wm.layout;

import java.util.Map;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.conventions.Names;
import mortise.data.property.PathTarget;
import mortise.data.tree.Store;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;
import mortise.wm.state.PathResolver;

/** Names a call by what it does, where its operator's label would say too little. */
public record Captions(Registry registry, Store store, Contexts contexts, PathResolver paths) {
  private static final int MAX_LENGTH = 40;

  public String of(Call call) {
    String label =
        registry
            .find(Role.OPERATOR, call.operator())
            .map(Contribution::shownLabel)
            .orElse(call.operator());
    Map<String, Object> given = call.arguments();
    String id = String.valueOf(given.get("id"));
    String caption =
        switch (call.operator()) {
          case "wm.context_set" ->
              propertyOf(call)
                  + (String.valueOf(given.get("relative")).equals("true") ? " by " : " ")
                  + valueOf(given.getOrDefault("value", ""));
          case "wm.context_toggle" -> "Toggle " + propertyOf(call);
          case "wm.context_cycle" -> "Next " + propertyOf(call);
          case "wm.context_unset" -> "Reset " + propertyOf(call);
          case "shelf.run", "wm.batch" -> given.getOrDefault("label", label).toString();
          case "wm.tool_set" ->
              registry.find(Role.TOOL, id).map(Contribution::shownLabel).orElse(label);
          case "wm.call_panel" ->
              registry.find(Role.PANEL, id).map(Contribution::shownLabel).orElse(label);
          case "wm.call_menu", "wm.call_menu_pie" ->
              registry.find(Role.MENU, id).map(menu -> menu.label() + " Menu").orElse(label);
          default -> label;
        };
    return shortened(caption);
  }

  /** Puts a text on one line, and shortens it to fit a button. */
  public static String shortened(String text) {
    String line = Messages.oneLine(text);
    return line.codePointCount(0, line.length()) <= MAX_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_LENGTH - 1)) + "\u2026";
  }

  private static String valueOf(Object value) {
    return value.toString().replaceFirst("^(-?\\d+)\\.0$", "$1");
  }

  private String propertyOf(Call call) {
    String path = String.valueOf(call.arguments().get("path"));
    return labelAt(path).orElseGet(() -> Names.title(path.substring(path.lastIndexOf('.') + 1)));
  }

  /** The label of the property at a path; empty if the path leads to none. */
  Optional<String> labelAt(String path) {
    try {
      PathTarget place = store.reading(() -> paths.resolve(contexts.ofKernel(), path));
      String label = place.cell(path).property().label();
      return Optional.of(
          place instanceof PathTarget.Part part
                  && part.index() < 3
                  && part.cell().property().kind() == PropertyInfo.Kind.FLOAT_VECTOR
              ? label + " " + "XYZ".charAt(part.index())
              : label);
    } catch (MortiseException absent) {
      return Optional.empty();
    }
  }
}
