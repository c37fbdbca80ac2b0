package mortise.addons.repository;

import java.net.URI;
import java.util.Locale;
import java.util.stream.Stream;
import mortise.addons.source.AddonDescription;
import mortise.base.Messages;
import org.osgi.resource.Resource;

/**
 * One version of a bundle in a repository.
 *
 * @param sha256 the JAR's digest in hexadecimal
 * @param size the JAR's size in bytes; -1 if the index does not say
 */
public record Offer(
    AddonDescription description,
    Resource resource,
    URI url,
    String sha256,
    long size,
    String repository)
    implements Candidate {
  private static final int MAX_SHORT_SUMMARY = 80;

  /** Whether every one of the words occurs in the id, name, description, category or author. */
  public boolean matches(String words) {
    String text =
        String.join(
                " ",
                description.id(),
                description.name(),
                description.summary(),
                description.category(),
                description.author())
            .toLowerCase(Locale.ROOT);
    return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(text::contains);
  }

  /**
   * Whether this offer could update an installed version. A library is updated only within its
   * major version.
   */
  public boolean updates(AddonDescription installed) {
    return description.id().equals(installed.id())
        && description.compareVersion(installed) > 0
        && (!installed.library() || description.major() == installed.major());
  }

  /** The first sentence of the description, shortened to fit on one line. */
  public String shortSummary() {
    String sentence =
        Messages.oneLine(description.summary()).replaceAll("\\s+", " ").split("(?<=\\.) ", 2)[0];
    return sentence.length() <= MAX_SHORT_SUMMARY
        ? sentence
        : sentence.substring(0, MAX_SHORT_SUMMARY).replaceFirst("\\s\\S*$", "") + "...";
  }
}
