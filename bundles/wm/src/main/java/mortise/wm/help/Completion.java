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
import mortise.data.ItemsCursor;
import mortise.data.file.Json;
import mortise.data.path.Place;
import mortise.wm.WindowManager;
import mortise.wm.call.CommandText;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import mortise.wm.shelf.ShelfButton;

/**
 * The ways in which a command or a line of Groovy may go on.
 *
 * @param kept the part of the line before the word that is being typed
 * @param words what that word may become, sorted
 */
public record Completion(String kept, List<String> words) {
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

  public static Completion of(WindowManager host, String line) {
    try {
      return line.length() > MAX_LINE
          ? new Completion(line, List.of())
          : host.data().store().reading(() -> find(host, line));
    } catch (MortiseException leadsNowhere) {
      return new Completion(line, List.of());
    }
  }

  /** The line with as much added as all the words share; empty if there are none. */
  public Optional<String> certain() {
    return words.stream()
        .reduce(
            (one, other) ->
                one.substring(
                    0,
                    (int)
                        IntStream.range(0, Math.min(one.length(), other.length()))
                            .takeWhile(at -> one.charAt(at) == other.charAt(at))
                            .count()))
        .map(kept::concat);
  }

  private static Completion find(WindowManager host, String line) {
    Matcher command = ARGUMENT.matcher(line);
    if (command.matches()
        && host.registry().find(Role.OPERATOR, command.group("operator")).isPresent()) {
      return command.group("name") == null
          ? among(
              line,
              command.group("start"),
              namesOf(host, command.group("operator"), "=")
                  .filter(name -> !line.contains(" " + name)))
          : ofValue(
              host, line, command.group("operator"), command.group("name"), command.group("value"));
    }
    Matcher call = GROOVY_ARGUMENT.matcher(line);
    if (call.find()) {
      return among(line, call.group(2), namesOf(host, call.group(1), ": "));
    }
    Stream<String> ids = host.registry().all(Role.OPERATOR).stream().map(Contribution::id);
    Matcher operator = OPERATOR.matcher(line);
    if (operator.find()) {
      return among(line, operator.group(1), ids);
    }
    if (!line.matches("\\s*[\\w.-]*")) {
      return ofPath(host, line);
    }
    // The first word may start a command or a path.
    Stream<String> paths = Stream.empty();
    try {
      paths = ofPath(host, line).lines().stream().map(String::strip);
    } catch (MortiseException noPath) {
      // Then only operators can follow.
    }
    return among(
        line,
        line.strip(),
        Stream.of(ids.map(id -> id + " "), paths, Stream.of("help ", "ops."))
            .flatMap(some -> some));
  }

  /** Each whole line that may result. */
  public List<String> lines() {
    return words.stream().map(kept::concat).toList();
  }

  private static Stream<String> namesOf(WindowManager host, String operator, String suffix) {
    return new OperatorFacts(host)
        .argumentsOf(host.registry().require(Role.OPERATOR, operator)).keySet().stream()
            .map(name -> name + suffix);
  }

  private static Completion ofValue(
      WindowManager host, String line, String operator, String name, String typed) {
    Property<?> property =
        new OperatorFacts(host)
            .argumentsOf(host.registry().require(Role.OPERATOR, operator))
            .get(name);
    if (name.equals("path") && operator.matches("wm\\.(print|wait|context_.*|collection_.*)")) {
      return ofPath(host, line);
    }
    Stream<String> values =
        property == null
            ? Stream.empty()
            : switch (property.kind()) {
              case BOOLEAN -> Stream.of("true", "false");
              case ENUM ->
                  (property.items().isEmpty()
                          ? host.polls().choices(Call.of(operator), name)
                          : property.items())
                      .stream().map(EnumItem::id);
              default -> knownTexts(host, operator + " " + name);
            };
    return among(
        line,
        typed,
        values.map(value -> CommandText.format(Call.of("").set("", value)).substring(2)));
  }

  private static Stream<String> knownTexts(WindowManager host, String argument) {
    if (argument.matches("addon\\..* id")) {
      return host.data().addons().stream().map(AddonInfo::id);
    }
    if (argument.matches("shelf\\.(?!add).* (label|before)")) {
      return host.shelf().all().stream().map(ShelfButton::label);
    }
    return Stream.of(Role.OPERATOR, Role.EDITOR)
        .filter(role -> argument.endsWith(role.equals(Role.OPERATOR) ? " operator" : " editor"))
        .flatMap(role -> host.registry().all(role).stream())
        .map(Contribution::id);
  }

  private static Completion ofPath(WindowManager host, String line) {
    Matcher path = PATH.matcher(line);
    if (!path.find()) {
      return new Completion(line, List.of());
    }
    Context context = host.contexts().own();
    String parent = path.group("parent");
    if (parent == null) {
      return among(
          line, path.group("first"), host.data().root(context).members().keySet().stream());
    }
    Place place = host.data().resolve(context, parent);
    if (path.group("member") == null) {
      return among(
          line,
          path.group("item"),
          namesIn(host, parent, place).map(name -> Json.write(name) + "]"));
    }
    return among(
        line,
        path.group("member"),
        place.inside() instanceof Place.Struct struct
            ? struct.members().keySet().stream()
            : place.inside() instanceof Place.Sequence sequence
                ? Stream.concat(
                    Stream.of("length"), sequence.letters().chars().mapToObj(Character::toString))
                : Stream.empty());
  }

  private static Stream<String> namesIn(WindowManager host, String path, Place place) {
    if (place instanceof Place.Setting setting
        && setting.cell().property().kind() == PropertyInfo.Kind.COLLECTION) {
      ItemsCursor items = setting.cell().items();
      return IntStream.range(0, items.size())
          .mapToObj(items::nameAt)
          .filter(name -> !name.isEmpty());
    }
    return path.equals("addons")
        ? host.data().addons().stream().map(AddonInfo::id)
        : Stream.empty();
  }

  private static Completion among(String line, String typed, Stream<String> known) {
    return new Completion(
        line.substring(0, line.length() - typed.length()),
        known
            .filter(word -> word.regionMatches(true, 0, typed, 0, typed.length()))
            .distinct()
            .sorted()
            .toList());
  }
}
