package mortise.addons.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mortise.api.context.MortiseException;
import mortise.data.file.JsonFile;
import org.jspecify.annotations.Nullable;

/**
 * A search for the add-on behind a fault. The suspects are ordered so that each comes after what it
 * needs, and the search is for the fewest from the front with which the fault shows. So it also
 * finds the second of two that only fail together.
 *
 * @param good with this many running, the fault did not show; -1 until that is known of any number
 * @param bad with this many it did; one more than there are until that is known
 */
public record Bisection(List<String> suspects, int good, int bad) {
  public static Bisection of(List<String> suspects) {
    return new Bisection(suspects, -1, suspects.size() + 1);
  }

  /** Where a profile keeps the search, so that it outlasts crashes. */
  public static JsonFile fileIn(Path profile) {
    return new JsonFile(profile.resolve("bisect.json"), 1);
  }

  public static Bisection read(Map<String, Object> content) {
    double good = numberOf(content.get("good"));
    double bad = numberOf(content.get("bad"));
    if (content.get("suspects") instanceof List<?> ids
        && good >= -1
        && bad >= good + 2
        && bad <= ids.size() + 1) {
      return new Bisection(ids.stream().map(Object::toString).toList(), (int) good, (int) bad);
    }
    throw new MortiseException("\"suspects\", \"good\" or \"bad\" is missing or not valid");
  }

  public Map<String, Object> write() {
    return new TreeMap<>(Map.of("suspects", suspects, "good", good, "bad", bad));
  }

  /** How many run in this step. */
  public int running() {
    return (good + bad) / 2;
  }

  public boolean holdsOff(String id) {
    return suspects.indexOf(id) >= running();
  }

  public Bisection answered(boolean faultShows) {
    return faultShows
        ? new Bisection(suspects, good, running())
        : new Bisection(suspects, running(), bad);
  }

  public boolean isDone() {
    return bad == good + 1;
  }

  /** The most answers that are still needed. */
  public int stepsLeft() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(bad - good - 1);
  }

  private static double numberOf(@Nullable Object value) {
    String text = String.valueOf(value).strip();
    return text.startsWith("-") ? -JsonFile.numberOf(text.substring(1)) : JsonFile.numberOf(text);
  }
}
