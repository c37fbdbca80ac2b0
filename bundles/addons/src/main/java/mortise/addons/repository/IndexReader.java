package mortise.addons.repository;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import mortise.addons.osgi.ResolutionFailure;
import mortise.addons.source.AddonAnnotation;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Versions;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.loop.CommandHints;
import org.osgi.resource.Resource;

/**
 * Finds a repository's index, and reads the bundles listed in that index and in the indexes that it
 * refers to. A failure's message is a {@linkplain mortise.addons.text.Failures cause}.
 */
public final class IndexReader {
  /** The capability in which an index repeats what {@code @Addon} says. */
  static final String ADDON = "mortise.addon";

  private static final int MAX_FILES = 50;

  private final String address;
  private final Fetcher fetcher;
  private final Consumer<String> warnings;
  private final DoubleConsumer progress;
  private final Set<URI> seen = new HashSet<>();
  private final List<Offer> offers = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private int bytesLeft = IndexXml.MAX_BYTES;

  private IndexReader(
      String address, Fetcher fetcher, DoubleConsumer progress, Consumer<String> warnings) {
    this.address = address;
    this.fetcher = fetcher;
    this.warnings = warnings;
    this.progress = progress;
  }

  /** Reads what a repository offers. An entry that cannot be used is left out, with a warning. */
  public static List<Offer> read(
      String address, Fetcher fetcher, DoubleConsumer progress, Consumer<String> warnings) {
    var reader = new IndexReader(address, fetcher, progress, warnings);
    var forbidden = new ArrayList<MortiseException>();
    for (URI index : RepositoryAddress.indexesOf(address)) {
      if (reader.readFirst(index, forbidden::add)) {
        reader.leftOut.stream()
            .findFirst()
            .ifPresent(
                first ->
                    warnings.accept(
                        "In "
                            + address
                            + ", "
                            + first
                            + (reader.leftOut.size() > 1
                                ? " So were " + (reader.leftOut.size() - 1) + " more."
                                : "")));
        return reader.offers;
      }
    }
    throw !forbidden.isEmpty()
        ? forbidden.get(0)
        : new MortiseException(
            "it has no index." + CommandHints.of("%s makes one.", "repo index FOLDER"));
  }

  /**
   * Reads the index at one of the usual places. A server's refusal there does not end the search.
   */
  private boolean readFirst(URI uri, Consumer<MortiseException> refusals) {
    try {
      return read(uri);
    } catch (MortiseException e) {
      if (!seen.isEmpty() || !(e.getCause() instanceof Fetcher.Forbidden)) {
        throw e;
      }
      refusals.accept(e);
      return false;
    }
  }

  private boolean read(URI uri) {
    Optional<Fetcher.Fetched> fetched = fetcher.fetch(uri, bytesLeft, progress);
    if (fetched.isEmpty()) {
      return false;
    }
    seen.add(uri);
    bytesLeft -= fetched.get().bytes().length;
    IndexXml index = IndexXml.read(fetched.get().bytes(), uri.toString(), warnings);
    MultiRelease.forThisJava(index.resources())
        .forEach(resource -> add(resource, fetched.get().from()));
    for (String reference : index.referrals()) {
      URI next = RepositoryAddress.follow(fetched.get().from(), reference);
      if (seen.size() == MAX_FILES) {
        throw new MortiseException(
            "it refers to more indexes than the limit of " + MAX_FILES + ".");
      }
      if (!seen.contains(next) && !read(next)) {
        throw new MortiseException("it refers to " + Fetcher.shown(next) + ", which is not there.");
      }
    }
    return true;
  }

  private void add(Resource resource, URI base) {
    Map<String, Object> identity = attributesOf(resource, "osgi.identity");
    if (!Set.of("osgi.bundle", "osgi.fragment")
            .contains(identity.getOrDefault("type", "osgi.bundle").toString())
        || identity.isEmpty()) {
      return;
    }
    Map<String, Object> content = attributesOf(resource, "osgi.content");
    String sha256 = String.valueOf(content.get("osgi.content")).strip();
    try {
      if (!sha256.matches("\\p{XDigit}{64}") || !content.containsKey("url")) {
        throw new MortiseException("it has no address or no SHA-256.");
      }
      String size = String.valueOf(content.get("size")).strip();
      offers.add(
          new Offer(
              descriptionOf(resource, identity),
              resource,
              RepositoryAddress.follow(base, String.valueOf(content.get("url"))),
              sha256,
              size.matches("\\d{1,18}") ? Long.parseLong(size) : -1,
              address));
    } catch (MortiseException e) {
      leftOut.add(
          Messages.quote(String.valueOf(identity.get("osgi.identity")))
              + " was left out: "
              + e.getMessage());
    }
  }

  private static AddonDescription descriptionOf(Resource resource, Map<String, Object> identity) {
    var facts = new HashMap<>(identity);
    facts.putAll(attributesOf(resource, ADDON));
    UnaryOperator<String> text = key -> Objects.toString(facts.get(key), "");
    String id =
        AddonAnnotation.checkId(text.apply(facts.containsKey(ADDON) ? ADDON : "osgi.identity"));
    // An index from another tool does not mark libraries. There, a library is a bundle that neither
    // uses the API nor has components.
    boolean library =
        facts.containsKey("library")
            ? Boolean.parseBoolean(text.apply("library"))
            : resource.getRequirements(null).stream()
                .map(ResolutionFailure::nameOf)
                .noneMatch(name -> name.startsWith("mortise.") || name.equals("osgi.component"));
    return new AddonDescription(
        id,
        facts.getOrDefault("name", id).toString(),
        Versions.check(facts.getOrDefault("version", "0.0.0").toString()),
        text.apply("category"),
        text.apply("description"),
        text.apply("author"),
        library);
  }

  private static Map<String, Object> attributesOf(Resource resource, String namespace) {
    return resource.getCapabilities(namespace).stream()
        .findFirst()
        .map(org.osgi.resource.Capability::getAttributes)
        .orElse(Map.of());
  }
}
