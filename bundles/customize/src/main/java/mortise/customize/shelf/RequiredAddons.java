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
 * Finds the add-ons that a shelf button depends on. They are recorded when the button is made,
 * since a disabled add-on cannot be asked what it contributes.
 */
record RequiredAddons(Registry registry, Contexts contexts, InstalledAddons addons, Polls polls) {
  private static final Pattern WORD = Pattern.compile("\\w[\\w-]*+(?:\\.[\\w-]++)*+");

  /** Maps each operator and property group that commands or a script name to its add-on's id. */
  Map<String, String> usedBy(String text) {
    var required = new TreeMap<String, String>();
    Set<String> words =
        WORD.matcher(text)
            .results()
            .map(word -> word.group().replaceFirst("^ops\\.", ""))
            .collect(toSet());
    Set<String> installedIds = addons.all().stream().map(AddonInfo::id).collect(toSet());
    for (String word : words) {
      registry
          .find(Role.OPERATOR, word)
          .ifPresent(operator -> required.put(word, operator.owner().id()));
    }
    for (Contribution<PropertyGroup> group : registry.all(Role.GROUP)) {
      if (Pattern.compile("(?<=[\\w\\]]\\.|path=\"?)" + Pattern.quote(group.id()) + "[.\\[]")
          .matcher(text.replaceAll("\\bops\\.", " "))
          .find()) {
        required.put(group.text("owner") + "." + group.id(), group.owner().id());
      }
    }
    required.values().retainAll(installedIds);
    return required;
  }

  /** Returns a sentence that names an add-on that the button lacks; empty if it lacks none. */
  Optional<String> describeMissing(ShelfButton button) {
    return button.requiredAddons().entrySet().stream()
        .filter(
            need ->
                Stream.of(Role.OPERATOR, Role.GROUP)
                    .noneMatch(role -> registry.find(role, need.getKey()).isPresent()))
        .flatMap(need -> describeMissing(need.getValue()).stream())
        .findFirst()
        .map(addon -> Messages.quote(button.label()) + " needs " + addon + ".");
  }

  /** Why a button cannot be pressed now; empty if it can. */
  Optional<String> refusal(ShelfButton button) {
    Optional<String> absent = describeMissing(button);
    if (absent.isPresent() || !button.script().isEmpty()) {
      return absent;
    }
    try {
      Call first = Batch.parse(button.commands()).calls().get(0);
      // A button may press itself, so polling that call could recurse without end.
      return first.operator().equals(ShelfButton.RUN)
          ? Optional.empty()
          : polls.refusal(first, contexts.ambient(), button.interactive());
    } catch (MortiseException wrong) {
      return Optional.of(wrong.getMessage());
    }
  }

  private Optional<String> describeMissing(String id) {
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
