package mortise.wm.help;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The ways in which a command or a line of Groovy may go on.
 *
 * @param kept the part of the line before the word that is being typed
 * @param words what that word may become, sorted
 */
public record Completion(String kept, List<String> words) {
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

  /** Each whole line that may result. */
  public List<String> lines() {
    return words.stream().map(kept::concat).toList();
  }
}
