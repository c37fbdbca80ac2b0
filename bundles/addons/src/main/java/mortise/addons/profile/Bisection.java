package mortise.addons.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mortise.api.context.MortiseException;
import mortise.data.file.JsonFile;
import org.jspecify.annotations.Nullable;

/**
 * A binary search for the add-on behind a fault. Each suspect comes after the add-ons that it
 * needs, and the search finds the shortest prefix of that list with which the fault shows. If two
 * add-ons fail only together, it therefore finds the later one.
 *
 * @param good the longest prefix with which the fault did not show; -1 until one is known
 * @param bad the shortest prefix with which the fault showed; the number of suspects plus one until
 *     one is known
 */
public record Bisection(List<String> suspects, int good, int bad) {
  public static Bisection of(List<String> suspects) {
    return new Bisection(suspects, -1, suspects.size() + 1);
  }

  /** The file in which a profile keeps the search, so that the search survives a crash. */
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

  /** How many suspects, counted from the front, run in this step. */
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
