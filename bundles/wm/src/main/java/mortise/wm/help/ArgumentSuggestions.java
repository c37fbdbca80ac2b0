package mortise.wm.help;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Lets features offer values for the text arguments of their operators when a command is completed.
 */
public final class ArgumentSuggestions {
  private record Source(String pattern, Supplier<Stream<String>> values) {}

  private final List<Source> sources = new CopyOnWriteArrayList<>();

  /**
   * Offers values. Any thread may call this.
   *
   * @param pattern a regular expression for the operator's id, a space and the argument's name
   */
  public void add(String pattern, Supplier<Stream<String>> values) {
    sources.add(new Source(pattern, values));
  }

  /**
   * The values for an operator's id, a space and an argument's name; empty if no feature has any.
   */
  Optional<Stream<String>> forArgument(String argument) {
    return sources.stream()
        .filter(source -> argument.matches(source.pattern()))
        .findFirst()
        .map(source -> source.values().get());
  }
}
