package mortise.addons.repository;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import mortise.addons.source.AddonDescription;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.CommandHints;

/**
 * The repositories that the user has added, in the profile's {@code repositories.json}, and what
 * they offered when they were last read in this run. Any thread may use it.
 */
public final class RepositoryCatalog {
  private static final String KEY = "repositories";

  private final Path profile;
  private final JsonFile file;
  private final Optional<String> ofApplication;
  private final Consumer<String> warnings;
  private final Map<String, List<Offer>> offers = new ConcurrentHashMap<>();
  private final Map<String, String> failures = new ConcurrentHashMap<>();
  private volatile List<String> addresses = List.of();

  /**
   * Creates the catalog. The application's own repository, if it has one, is always listed first.
   */
  public RepositoryCatalog(
      Path profile, Optional<String> ofApplication, Consumer<String> warnings) {
    this.ofApplication = ofApplication;
    this.profile = profile;
    this.file = new JsonFile(profile.resolve("repositories.json"), 1);
    this.warnings = warnings;
  }

  /** Reads the list of addresses again, since other hosts may have changed it. */
  public List<String> readList() throws IOException {
    addresses =
        Stream.concat(
                ofApplication.stream(),
                file.read(RepositoryCatalog::addressesIn, warnings).orElse(List.of()).stream())
            .distinct()
            .toList();
    return addresses;
  }

  /** The list of addresses as it was last read. */
  public List<String> addresses() {
    return addresses;
  }

  public void add(String address, List<Offer> found) throws IOException {
    change(all -> all.add(address));
    offers.put(address, found);
    failures.remove(address);
  }

  /** Whether an address is that of the application's own repository, which cannot be removed. */
  public boolean isOfApplication(String address) {
    return ofApplication.filter(address::equals).isPresent();
  }

  public void remove(String typed) throws IOException {
    if (isOfApplication(typed)
        || (ofApplication.isPresent() && isOfApplication(RepositoryAddress.normalize(typed)))) {
      throw new MortiseException("it comes with the application.");
    }
    change(
        all -> {
          if (!all.remove(typed) && !all.remove(RepositoryAddress.normalize(typed))) {
            throw new MortiseException(
                "it is not among the repositories." + Messages.suggest(typed, all));
          }
        });
  }

  /**
   * Reads every repository's index. A repository that cannot be read is left out with a warning. If
   * none can be read, this throws.
   */
  public void refresh(Fetcher fetcher, DoubleConsumer progress) throws IOException {
    List<String> all = readList();
    if (all.isEmpty()) {
      throw new MortiseException(
          "there is no repository yet." + CommandHints.of("Add one with %s.", "repo add ADDRESS"));
    }
    var unread = new ArrayList<String>();
    for (String address : all) {
      try {
        offers.put(
            address,
            IndexReader.read(
                address,
                fetcher,
                part -> progress.accept((all.indexOf(address) + part) / all.size()),
                warnings));
        failures.remove(address);
      } catch (MortiseException e) {
        offers.remove(address);
        failures.put(address, e.getMessage());
        unread.add(address + " cannot be read: " + e.getMessage());
      }
    }
    if (unread.size() == all.size()) {
      throw new MortiseException(String.join(" ", unread));
    }
    unread.forEach(warnings);
  }

  /** What one repository offers; empty until it has been read successfully. */
  public Optional<List<Offer>> offersOf(String address) {
    return Optional.ofNullable(offers.get(address));
  }

  /** The cause, if the last attempt to read a repository failed. */
  public Optional<String> failureOf(String address) {
    return Optional.ofNullable(failures.get(address));
  }

  /** All offers, in the order of the repositories. */
  public List<Offer> offers() {
    return addresses.stream()
        .flatMap(address -> offers.getOrDefault(address, List.of()).stream())
        .toList();
  }

  /**
   * The highest version of each id, if that version matches the words. Add-ons come before
   * libraries.
   */
  public List<Offer> find(String words) {
    var highest = new TreeMap<String, Offer>();
    offers()
        .forEach(
            offer ->
                highest.merge(
                    offer.description().id(),
                    offer,
                    BinaryOperator.maxBy(
                        Comparator.comparing(
                            Offer::description, AddonDescription::compareVersion))));
    return highest.values().stream()
        .filter(offer -> offer.matches(words))
        .sorted(Comparator.comparing(offer -> offer.description().library()))
        .toList();
  }

  private void change(Consumer<Set<String>> edit) throws IOException {
    SafeFiles.locked(
        profile,
        () -> {
          var all = new LinkedHashSet<>(readList());
          edit.accept(all);
          ofApplication.ifPresent(all::remove);
          file.write(Map.of(KEY, List.copyOf(all)));
          return readList();
        });
  }

  private static List<String> addressesIn(Map<String, Object> content) {
    if (content.get(KEY) instanceof List<?> listed
        && listed.stream().allMatch(String.class::isInstance)) {
      return listed.stream().map(address -> address.toString().strip()).distinct().toList();
    }
    throw new MortiseException("\"" + KEY + "\" is no list of addresses");
  }
}
