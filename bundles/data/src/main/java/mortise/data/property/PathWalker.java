package mortise.data.property;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.json.Json;

/** Follows a path such as {@code scene.objects["Cube"].name}, step by step. */
public final class PathWalker {
  private static final Pattern STEP =
      Pattern.compile(
          "(?:^|(?<!^)\\.)(?<member>[\\p{L}\\p{N}_]++)"
              + "|(?<!^)\\[\\s*+(?:(?<index>-?\\d{1,9})|(?<name>\"(?:[^\"\\\\]++|\\\\.)*+\")|'(?<plain>[^']*+)')\\s*+]");

  private PathWalker() {}

  public static PathTarget resolve(PathTarget root, String path) {
    // A plain name, such as that of a context member, needs no matcher.
    if (isWord(path) && root.inside() instanceof PathTarget.Struct struct) {
      return member(struct, "", path);
    }
    Matcher step = STEP.matcher(path).useAnchoringBounds(false).useTransparentBounds(true);
    PathTarget target = root;
    int at = 0;
    int steps = 0;
    do {
      if (!step.region(at, path.length()).lookingAt()) {
        throw new MortiseException(
            "The path "
                + Messages.quote(path)
                + " cannot be read from character "
                + (at + 1)
                + ". Paths look like scene.objects[\"Cube\"].name.");
      }
      String walked = path.substring(0, at);
      String member = step.group("member");
      PathTarget inside = target.inside();
      if (inside.equals(PathTarget.Constant.NOTHING)) {
        throw new MortiseException(walked + " is empty, so there is no " + path + ".");
      }
      if (++steps > Json.MAX_DEPTH) {
        throw new MortiseException(
            "The path has more steps than the limit of " + Json.MAX_DEPTH + ".");
      }
      target = member != null ? member(inside, walked, member) : item(inside, walked, step);
      at = step.end();
    } while (at < path.length());
    return target;
  }

  private static boolean isWord(String path) {
    for (int at = 0; at < path.length(); at++) {
      if (!Character.isLetterOrDigit(path.charAt(at)) && path.charAt(at) != '_') {
        return false;
      }
    }
    return !path.isEmpty();
  }

  private static PathTarget member(PathTarget target, String walked, String name) {
    Set<String> known = Set.of();
    if (target instanceof PathTarget.Sequence sequence) {
      if (name.equals("length")) {
        return new PathTarget.Constant(sequence.size());
      }
      if (name.length() == 1 && sequence.letters().contains(name)) {
        return sequence.at().apply(sequence.letters().indexOf(name));
      }
      known = Set.of("length");
    } else if (target instanceof PathTarget.Struct struct) {
      Supplier<PathTarget> member = struct.members().get(name);
      if (member != null) {
        return member.get();
      }
      if (struct.storedNames().contains(name)) {
        throw new MortiseException(
            "No enabled add-on declares "
                + (walked.isEmpty() ? name : walked + "." + name)
                + ". Its data is kept until one does.");
      }
      Optional<PathTarget> unlisted = struct.unlisted().apply(name);
      if (unlisted.isPresent()) {
        return unlisted.get();
      }
      known = struct.members().keySet();
    }
    String missing = walked.isEmpty() ? "No path starts with " : walked + " has no property ";
    throw new MortiseException(
        missing + Messages.quote(name) + "." + Messages.suggest(name, known));
  }

  private static PathTarget item(PathTarget target, String walked, Matcher step) {
    if (!(target instanceof PathTarget.Sequence sequence)) {
      throw new MortiseException(
          walked + " is no collection, so it has no item " + step.group() + ".");
    }
    String index = step.group("index");
    if (index != null) {
      int given = Integer.parseInt(index);
      int position = given < 0 ? sequence.size() + given : given;
      if (position < 0 || position >= sequence.size()) {
        throw new MortiseException(
            walked + " has no item " + given + ": its length is " + sequence.size() + ".");
      }
      return sequence.at().apply(position);
    }
    String quoted = step.group("name");
    String name = quoted != null ? Json.unquote(quoted) : requireNonNull(step.group("plain"));

    return sequence.named().apply(name);
  }
}
