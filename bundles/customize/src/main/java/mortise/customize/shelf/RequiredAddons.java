package mortise.customize.shelf;

import static java.util.stream.Collectors.toSet;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.PropertyGroup;
import mortise.base.Messages;
import mortise.wm.call.Polls;
import mortise.wm.model.Batch;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;
import mortise.wm.state.InstalledAddons;

/**
 * Which add-ons a button rests on. They are noted when it is made, since a disabled add-on cannot
 * be asked what it has.
 */
public record RequiredAddons(
    Registry registry, Contexts contexts, InstalledAddons addons, Polls polls) {
  private static final Pattern WORD = Pattern.compile("\\w[\\w-]*+(?:\\.[\\w-]++)*+");

  /** The add-on of each operator and property group that commands or a script name. */
  public Map<String, String> of(String text) {
    var needs = new TreeMap<String, String>();
    Set<String> words =
        WORD.matcher(text)
            .results()
            .map(word -> word.group().replaceFirst("^ops\\.", ""))
            .collect(toSet());
    Set<String> listed = addons.all().stream().map(AddonInfo::id).collect(toSet());
    for (String word : words) {
      registry
          .find(Role.OPERATOR, word)
          .ifPresent(operator -> needs.put(word, operator.owner().id()));
    }
    for (Contribution<PropertyGroup> group : registry.all(Role.GROUP)) {
      if (Pattern.compile("(?<=[\\w\\]]\\.|path=\"?)" + Pattern.quote(group.id()) + "[.\\[]")
          .matcher(text.replaceAll("\\bops\\.", " "))
          .find()) {
        needs.put(group.text("owner") + "." + group.id(), group.owner().id());
      }
    }
    needs.values().retainAll(listed);
    return needs;
  }

  /** A sentence on the add-on that a button lacks; empty if it lacks none. */
  public Optional<String> absence(ShelfButton button) {
    return button.needs().entrySet().stream()
        .filter(
            need ->
                Stream.of(Role.OPERATOR, Role.GROUP)
                    .noneMatch(role -> registry.find(role, need.getKey()).isPresent()))
        .flatMap(need -> absence(need.getValue()).stream())
        .findFirst()
        .map(addon -> Messages.quote(button.label()) + " needs " + addon + ".");
  }

  /** Why a button cannot be pressed now; empty if it can. */
  public Optional<String> refusal(ShelfButton button) {
    Optional<String> absent = absence(button);
    if (absent.isPresent() || !button.script().isEmpty()) {
      return absent;
    }
    try {
      Call first = Batch.parse(button.commands()).calls().get(0);
      // A button may press itself.
      return first.operator().equals(ShelfButton.RUN)
          ? Optional.empty()
          : polls.refusal(first, contexts.ambient(), button.interactive());
    } catch (MortiseException wrong) {
      return Optional.of(wrong.getMessage());
    }
  }

  private Optional<String> absence(String id) {
    Optional<AddonInfo> addon =
        addons.all().stream().filter(installed -> installed.id().equals(id)).findFirst();
    if (addon.isEmpty()) {
      return Optional.of("the add-on " + id + ", which is not installed");
    }
    return addon
        .filter(found -> found.state() != AddonState.ENABLED)
        .map(
            found ->
                "the add-on "
                    + found.name()
                    + " ("
                    + id
                    + "), which "
                    + (found.state() == AddonState.FAILED ? "has " : "is ")
                    + found.state().name().toLowerCase(Locale.ROOT));
  }
}
