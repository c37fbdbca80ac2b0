package mortise.wm.help;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The possible completions of a command or a line of Groovy.
 *
 * @param kept the part of the line before the word that is being typed
 * @param words what that word may become, sorted
 */
public record Completion(String kept, List<String> words) {
  /** Returns the line, completed as far as all the words agree; empty if there are no words. */
  public Optional<String> commonPrefix() {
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

  /** Each whole line that may result. */
  public List<String> lines() {
    return words.stream().map(kept::concat).toList();
  }
}
