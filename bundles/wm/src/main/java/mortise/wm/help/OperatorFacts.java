package mortise.wm.help;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.data.file.CheckedJsonObject;
import mortise.data.property.Schema;
import mortise.wm.call.Arguments;
import mortise.wm.call.MacroSteps;
import mortise.wm.model.CommandText;
import mortise.wm.model.WordSearch;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Describes operators, for people and for programs. */
public record OperatorFacts(Registry registry) {
  /**
   * Returns the operators whose id, label, description or add-on has all these words, sorted by id.
   */
  public List<Contribution<Operator>> find(String words) {
    return registry.all(Role.OPERATOR).stream()
        .filter(
            operator ->
                WordSearch.holdsAll(
                    String.join(
                        " ",
                        operator.id(),
                        operator.label(),
                        operator.text("description"),
                        operator.owner().builtIn() ? "" : operator.owner().toString()),
                    words.strip()))
        .sorted(Comparator.comparing(Contribution::id))
        .toList();
  }

  public Map<String, Object> data(Contribution<Operator> operator) {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("id", operator.id());
    facts.put("label", operator.label());
    facts.put("description", operator.text("description"));
    facts.put("owner", operator.owner().id());
    facts.put(
        "arguments",
        argumentsOf(operator).entrySet().stream()
            .map(argument -> data(argument.getKey(), argument.getValue()))
            .toList());
    return facts;
  }

  /** Describes an operator as a heading and one line for each argument. */
  public List<String> lines(Contribution<Operator> operator) {
    String description = operator.text("description");
    var lines =
        new ArrayList<>(
            List.of(
                operator.id()
                    + "  "
                    + operator.label()
                    + (description.isEmpty() ? "" : ": " + description)
                    + "  ["
                    + operator.owner().id()
                    + "]"));
    argumentsOf(operator).forEach((name, property) -> lines.add(line(name, property)));
    return lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ")).toList();
  }

  /** Describes a property in one line, with its default, type and description. */
  public static String line(String name, Property<?> property) {
    Map<String, Object> facts = data(name, property);
    Object defaultValue = facts.get("default");
    String given =
        defaultValue == null
            ? name
            : CommandText.format(Call.of("").set(name, defaultValue)).strip();
    String range =
        facts.containsKey("min") || facts.containsKey("max")
            ? facts.getOrDefault("min", "") + ".." + facts.getOrDefault("max", "")
            : "";
    String kind =
        property.items().isEmpty()
            ? String.valueOf(facts.get("type"))
            : property.items().stream().map(EnumItem::id).collect(joining("|"));
    return "    %-24s %s"
        .formatted(
            given,
            Stream.of(
                    kind,
                    range,
                    property.has(PropertyInfo.Flag.REQUIRED) ? "required" : "",
                    property.description())
                .filter(part -> !part.isEmpty())
                .collect(joining(", ")));
  }

  /**
   * Returns an operator's arguments by the names that commands use. A macro's arguments include
   * those of its steps. If the operator fails to declare them, the fault is reported and they are
   * left out.
   */
  Map<String, Property<?>> argumentsOf(Contribution<Operator> operator) {
    var all = new LinkedHashMap<String, Property<?>>();
    try {
      all.putAll(registry.schemaOf(operator).properties());
      MacroSteps.of(operator)
          .forEach(
              (key, step) ->
                  registry
                      .find(Role.OPERATOR, step.operator())
                      .ifPresent(
                          inner ->
                              registry
                                  .schemaOf(inner)
                                  .properties()
                                  .forEach(
                                      (name, property) -> all.put(key + "." + name, property))));
    } catch (MortiseException fault) {
      registry.reportOnce(operator, fault);
    }
    all.values().removeIf(property -> property.has(PropertyInfo.Flag.READ_ONLY));
    return all;
  }

  private static Map<String, Object> data(String name, Property<?> property) {
    Map<String, Object> facts =
        CheckedJsonObject.of(
            "name",
            name,
            "type",
            property.kind().name().toLowerCase(Locale.ROOT),
            "description",
            property.description(),
            "required",
            property.has(PropertyInfo.Flag.REQUIRED));
    boolean hasConstantDefault =
        !Schema.isStructure(property)
            && property.defaultSource().isEmpty()
            && property.itemSource().isEmpty()
            && !Arguments.isSecret(property);
    if (hasConstantDefault && !property.has(PropertyInfo.Flag.REQUIRED)) {
      facts.put(
          "default",
          requireNonNull(Call.of("").set(name, property.defaultValue()).arguments().get(name)));
    }
    boolean isInteger =
        property.kind() == PropertyInfo.Kind.INT || property.kind() == PropertyInfo.Kind.INT_VECTOR;
    new TreeMap<>(Map.of("min", property.min(), "max", property.max()))
        .descendingMap()
        .forEach(
            (end, limit) -> {
              if (Math.abs(limit) < Integer.MAX_VALUE) {
                facts.put(end, isInteger ? (Object) limit.intValue() : limit);
              }
            });
    if (!property.items().isEmpty()) {
      facts.put("items", property.items().stream().map(EnumItem::id).toList());
    }
    return facts;
  }
}
