package mortise.wm.layout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.addon.AddonInfo;
import mortise.wm.model.Report;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.InstalledAddons;

/**
 * Rewords a report for the status bar. The operator or property that a report is about gets its
 * label, and an add-on's id after its name is left out. Ids elsewhere stay, since they may be part
 * of a command that the report suggests.
 */
public record ReportLabels(Registry registry, InstalledAddons addons, Captions captions) {
  /** An id or a path at the start of a sentence, or of the cause after a colon. */
  private static final Pattern SUBJECT =
      Pattern.compile(
          "(?<=^|: |^Cannot run |^Cannot set )\\w++(?:\\.\\w++|\\[(?:\\d++|\"[^\"]*+\")\\])++(?=[: ])");

  public Report reword(Report report) {
    String text =
        SUBJECT
            .matcher(report.text())
            .replaceAll(found -> Matcher.quoteReplacement(labelOf(found.group())));
    for (AddonInfo addon : addons.all()) {
      text = text.replace(addon.name() + " (" + addon.id() + ")", addon.name());
    }
    return new Report(report.level(), text);
  }

  private String labelOf(String subject) {
    return registry
        .find(Role.OPERATOR, subject)
        .map(Contribution::shownLabel)
        .or(() -> captions.labelAt(subject))
        .orElse(subject);
  }
}
