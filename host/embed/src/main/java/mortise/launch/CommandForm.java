package mortise.launch;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mortise.base.Messages;

/**
 * One command of an application's command line, described by its line in the help. An application
 * gets no library for parsing, which would clash with its own.
 *
 * @param name the words that select the command, such as {@code addon install}
 * @param usage the arguments: {@code PATH} is required, {@code [ID]} is optional, {@code [--json]}
 *     is a flag and {@code [--dir=FOLDER]} takes a value
 */
record CommandForm(String name, String usage, String description) {
  /** Arguments that do not fit the command. */
  static final class WrongUsage extends RuntimeException {
    WrongUsage(String message) {
      super(message);
    }
  }

  /** Whether a command line starts with this command's name. */
  boolean isNamedBy(List<String> words) {
    return words.stream().limit(nameLength()).collect(joining(" ")).equals(name);
  }

  /**
   * Returns the values that a command line gives, by their names in lower case. A flag has the
   * value {@code true}.
   */
  Map<String, List<String>> parse(List<String> words) {
    List<String> parts = Stream.of(usage.split(" ", -1)).filter(part -> !part.isEmpty()).toList();
    var positions =
        new ArrayDeque<>(parts.stream().filter(part -> !part.startsWith("[--")).toList());
    var values = new LinkedHashMap<String, List<String>>();
    Iterator<String> rest = words.listIterator(nameLength());
    while (rest.hasNext()) {
      String word = rest.next();
      if (word.startsWith("--")) {
        String[] option = word.split("=", 2);
        values
            .computeIfAbsent(option[0].substring(2), first -> new ArrayList<>())
            .add(valueOf(option, parts, rest));
      } else if (positions.isEmpty()) {
        throw new WrongUsage("Unexpected argument " + Messages.quote(word) + ".");
      } else {
        values.put(
            positions.remove().replaceAll("\\W", "").toLowerCase(Locale.ROOT), List.of(word));
      }
    }
    if (!positions.isEmpty() && !positions.element().startsWith("[")) {
      throw new WrongUsage(positions.element() + " is missing.");
    }
    return values;
  }

  private static String valueOf(String[] option, List<String> parts, Iterator<String> rest) {
    if (option.length == 1 && parts.contains("[" + option[0] + "]")) {
      return "true";
    }
    if (parts.stream().noneMatch(part -> part.startsWith("[" + option[0] + "="))) {
      throw new WrongUsage("There is no option " + Messages.quote(String.join("=", option)) + ".");
    }
    if (option.length == 1 && !rest.hasNext()) {
      throw new WrongUsage(option[0] + " needs a value.");
    }
    return option.length == 2 ? option[1] : rest.next();
  }

  private int nameLength() {
    return name.split(" ", -1).length;
  }

  @Override
  public String toString() {
    return (name + " " + usage).strip();
  }
}
