package mortise.wm.help;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.addon.AddonInfo;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.data.json.Json;
import mortise.data.property.ItemsCursor;
import mortise.data.property.PathTarget;
import mortise.data.tree.Store;
import mortise.wm.call.Polls;
import mortise.wm.model.CommandText;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;
import mortise.wm.state.InstalledAddons;
import mortise.wm.state.PathResolver;

/** Finds the completions of a command, a path or a line of Groovy that is being typed. */
public record Completer(
    Registry registry,
    Store store,
    Contexts contexts,
    PathResolver paths,
    InstalledAddons addons,
    Polls polls,
    ArgumentSuggestions suggestions,
    OperatorFacts operatorFacts) {
  private static final int MAX_LINE = 2000;
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "\\s*(?<operator>\\S+)\\s(?:.*?\\s)??(?:(?<name>[\\w.]+)=(?<value>(?:[^\\s\"]++|\"[^\"]*+(?:\"|$))*+)|(?<start>[\\w.]*))");
  private static final Pattern GROOVY_ARGUMENT =
      Pattern.compile("\\bops\\.([\\w.]+)\\((?:[^()]*,)?\\s*(\\w*)$");
  private static final Pattern OPERATOR = Pattern.compile("(?:\\bops\\.|^\\s*help\\s+)([\\w.]*)$");
  private static final Pattern PATH =
      Pattern.compile(
          "(?<![\\w.\\]])(?:(?<parent>\\w++(?:\\.\\w++(?!$)|\\[(?:\"[^\"]*+\"|'[^']*+'|-?\\d++)])*+)(?:\\.(?<member>\\w*+)|\\[(?<item>\"[^\"]*+|))|(?<first>\\w*+))$");

  public Completion complete(String line) {
    try {
      return line.length() > MAX_LINE
          ? new Completion(line, List.of())
          : store.reading(() -> find(line));
    } catch (MortiseException unresolvable) {
      return new Completion(line, List.of());
    }
  }

  private Completion find(String line) {
    Matcher command = ARGUMENT.matcher(line);
    if (command.matches() && registry.find(Role.OPERATOR, command.group("operator")).isPresent()) {
      return command.group("name") == null
          ? startingWith(
              line,
              command.group("start"),
              namesOf(command.group("operator"), "=").filter(name -> !line.contains(" " + name)))
          : completeValue(
              line, command.group("operator"), command.group("name"), command.group("value"));
    }
    Matcher call = GROOVY_ARGUMENT.matcher(line);
    if (call.find()) {
      return startingWith(line, call.group(2), namesOf(call.group(1), ": "));
    }
    Stream<String> ids = registry.all(Role.OPERATOR).stream().map(Contribution::id);
    Matcher operator = OPERATOR.matcher(line);
    if (operator.find()) {
      return startingWith(line, operator.group(1), ids);
    }
    if (!line.matches("\\s*[\\w.-]*")) {
      return completePath(line);
    }
    // The first word may start a command or a path.
    Stream<String> paths = Stream.empty();
    try {
      paths = completePath(line).lines().stream().map(String::strip);
    } catch (MortiseException noPath) {
      // The word starts no path, so only operators are offered.
    }
    return startingWith(
        line,
        line.strip(),
        Stream.of(ids.map(id -> id + " "), paths, Stream.of("help ", "ops."))
            .flatMap(some -> some));
  }

  private Stream<String> namesOf(String operator, String suffix) {
    return operatorFacts.argumentsOf(registry.require(Role.OPERATOR, operator)).keySet().stream()
        .map(name -> name + suffix);
  }

  private Completion completeValue(String line, String operator, String name, String typed) {
    Property<?> property =
        operatorFacts.argumentsOf(registry.require(Role.OPERATOR, operator)).get(name);
    if (name.equals("path") && operator.matches("wm\\.(print|wait|context_.*|collection_.*)")) {
      return completePath(line);
    }
    Stream<String> values =
        property == null
            ? Stream.empty()
            : switch (property.kind()) {
              case BOOLEAN -> Stream.of("true", "false");
              case ENUM ->
                  (property.items().isEmpty()
                          ? polls.choices(Call.of(operator), name)
                          : property.items())
                      .stream().map(EnumItem::id);
              default -> knownTexts(operator + " " + name);
            };
    return startingWith(
        line,
        typed,
        values.map(value -> CommandText.format(Call.of("").set("", value)).substring(2)));
  }

  private Stream<String> knownTexts(String argument) {
    if (argument.matches("addon\\..* id")) {
      return addons.all().stream().map(AddonInfo::id);
    }
    Optional<Stream<String>> suggested = suggestions.forArgument(argument);
    if (suggested.isPresent()) {
      return suggested.get();
    }
    return Stream.of(Role.OPERATOR, Role.EDITOR)
        .filter(role -> argument.endsWith(role.equals(Role.OPERATOR) ? " operator" : " editor"))
        .flatMap(role -> registry.all(role).stream())
        .map(Contribution::id);
  }

  private Completion completePath(String line) {
    Matcher path = PATH.matcher(line);
    if (!path.find()) {
      return new Completion(line, List.of());
    }
    Context context = contexts.ofKernel();
    String parent = path.group("parent");
    if (parent == null) {
      return startingWith(
          line, path.group("first"), paths.root(context).members().keySet().stream());
    }
    PathTarget place = paths.resolve(context, parent);
    if (path.group("member") == null) {
      return startingWith(
          line, path.group("item"), namesIn(parent, place).map(name -> Json.write(name) + "]"));
    }
    return startingWith(
        line,
        path.group("member"),
        place.inside() instanceof PathTarget.Struct struct
            ? struct.members().keySet().stream()
            : place.inside() instanceof PathTarget.Sequence sequence
                ? Stream.concat(
                    Stream.of("length"), sequence.letters().chars().mapToObj(Character::toString))
                : Stream.empty());
  }

  private Stream<String> namesIn(String path, PathTarget place) {
    if (place instanceof PathTarget.Setting setting
        && setting.cell().property().kind() == PropertyInfo.Kind.COLLECTION) {
      ItemsCursor items = setting.cell().items();
      return IntStream.range(0, items.size())
          .mapToObj(items::nameAt)
          .filter(name -> !name.isEmpty());
    }
    return path.equals("addons") ? addons.all().stream().map(AddonInfo::id) : Stream.empty();
  }

  private static Completion startingWith(String line, String typed, Stream<String> known) {
    return new Completion(
        line.substring(0, line.length() - typed.length()),
        known
            .filter(word -> word.regionMatches(true, 0, typed, 0, typed.length()))
            .distinct()
            .sorted()
            .toList());
  }
}
