package mortise.addons.repository;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import mortise.addons.source.Build;
import mortise.addons.source.Digests;
import mortise.addons.source.SourceSnapshot;
import mortise.api.context.MortiseException;
import mortise.api.property.LengthUnit;
import mortise.api.property.Unit;
import mortise.base.Messages;
import mortise.data.number.Measure;

/**
 * Reads local files and downloads remote ones, within limits of time and size. A failure's message
 * is a {@linkplain mortise.addons.text.Failures cause}.
 */
public final class Fetcher {
  private static final int MAX_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final long SLOWEST_BYTES_PER_SECOND = 1024;

  /** Some content, with the address that it came from after any redirects. */
  @SuppressWarnings("ArrayRecordComponent")
  record Fetched(URI from, byte[] bytes) {}

  /** Marks a failure as the status 403, which servers such as S3 also give for a missing file. */
  static final class Forbidden extends Exception {}

  private final int timeoutMillis;

  public Fetcher(double timeoutSeconds) {
    this.timeoutMillis = (int) Math.ceil(timeoutSeconds * 1000);
  }

  /** Downloads bundles and checks each against its index. */
  public List<Build> download(List<Offer> offers, DoubleConsumer progress) {
    long total =
        offers.stream()
            .mapToLong(offer -> Math.max(1, Math.min(offer.size(), Integer.MAX_VALUE)))
            .sum();
    SourceSnapshot.requireWithinLimits(offers.size(), total);
    var builds = new ArrayList<Build>();
    long done = 0;
    for (Offer offer : offers) {
      long before = done;
      long share = Math.max(1, offer.size());
      int bytesLeft =
          SourceSnapshot.MAX_BYTES - builds.stream().mapToInt(build -> build.jar().length).sum();
      try {
        Fetched fetched =
            fetch(
                    offer.url(),
                    offer.size() < 0 ? bytesLeft : (int) offer.size(),
                    part -> progress.accept((before + part * share) / total))
                .orElseThrow(() -> new MortiseException("it is not there."));
        builds.add(checked(offer, fetched.bytes()));
      } catch (MortiseException e) {
        throw new MortiseException(shown(offer.url()) + " was not taken: " + e.getMessage(), e);
      }
      done += share;
    }
    return builds;
  }

  /**
   * Reads at most {@code limit} bytes from an address. The result is empty if nothing exists there.
   */
  Optional<Fetched> fetch(URI uri, int limit, DoubleConsumer progress) {
    try {
      if (!RepositoryAddress.isFile(uri)) {
        return request(uri, limit, progress, MAX_REDIRECTS);
      }
      Path file = RepositoryAddress.fileOf(uri);
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      try (InputStream in = Files.newInputStream(file)) {
        return Optional.of(new Fetched(uri, read(in, Files.size(file), limit, progress)));
      }
    } catch (SocketTimeoutException e) {
      throw new MortiseException(
          "the server was silent for "
              + Measure.shown(Unit.TIME, LengthUnit.METERS).show(timeoutMillis / 1000.0, 1)
              + ".",
          e);
    } catch (UnknownHostException e) {
      throw new MortiseException(
          "the server " + e.getMessage() + " was not found. Is this machine online?", e);
    } catch (ConnectException e) {
      throw new MortiseException("no server answers there.", e);
    } catch (javax.net.ssl.SSLException e) {
      throw new MortiseException("no secure connection could be made (" + e.getMessage() + ").", e);
    } catch (IOException e) {
      throw new MortiseException(Messages.cause(e) + ".", e);
    }
  }

  static String shown(URI uri) {
    return RepositoryAddress.isFile(uri)
        ? RepositoryAddress.fileOf(uri).toString()
        : uri.toString();
  }

  private Optional<Fetched> request(URI uri, int limit, DoubleConsumer progress, int redirectsLeft)
      throws IOException {
    var connection = (HttpURLConnection) uri.toURL().openConnection();
    try {
      connection.setConnectTimeout(timeoutMillis);
      connection.setReadTimeout(timeoutMillis);
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("User-Agent", "Mortise");
      connection.setRequestProperty("Accept", "*/*");
      int status = connection.getResponseCode();
      String location = connection.getHeaderField("Location");
      if (REDIRECTS.contains(status) && location != null) {
        if (redirectsLeft == 0) {
          throw new MortiseException("it redirects more than " + MAX_REDIRECTS + " times.");
        }
        return request(RepositoryAddress.follow(uri, location), limit, progress, redirectsLeft - 1);
      }
      if (status == HttpURLConnection.HTTP_NOT_FOUND) {
        return Optional.empty();
      }
      if (status != HttpURLConnection.HTTP_OK) {
        String cause = "the server answered with status " + status + ".";
        throw status == HttpURLConnection.HTTP_FORBIDDEN
            ? new MortiseException(cause, new Forbidden())
            : new MortiseException(cause);
      }
      return Optional.of(
          new Fetched(
              uri,
              read(
                  connection.getInputStream(),
                  connection.getContentLengthLong(),
                  limit,
                  progress)));
    } finally {
      connection.disconnect();
    }
  }

  private byte[] read(InputStream in, long declared, int limit, DoubleConsumer progress)
      throws IOException {
    long start = System.nanoTime();
    var content = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = 0; count >= 0; count = in.read(buffer)) {
      content.write(buffer, 0, count);
      if (Math.max(declared, content.size()) > limit) {
        throw new MortiseException(
            "it is larger than "
                + (limit % (1 << 20) == 0 && limit > 0
                    ? "the limit of " + (limit >> 20) + " MiB."
                    : "the " + limit + " bytes expected."));
      }
      if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)
          > timeoutMillis + content.size() * 1000L / SLOWEST_BYTES_PER_SECOND) {
        throw new MortiseException("it arrives more slowly than 1 KiB a second.");
      }
      progress.accept((double) content.size() / Math.max(1, declared < 0 ? limit : declared));
    }
    if (content.size() < declared) {
      throw new MortiseException(
          "it broke off after " + content.size() + " of " + declared + " bytes.");
    }
    return content.toByteArray();
  }

  private static Build checked(Offer offer, byte[] jar) {
    if (!Digests.sha256(jar).equalsIgnoreCase(offer.sha256())) {
      throw new MortiseException("its SHA-256 is not the one in the index.");
    }
    var build = new Build(jar, "");
    if (!build.description().id().equals(offer.description().id())
        || build.description().compareVersion(offer.description()) != 0) {
      throw new MortiseException(
          "it is "
              + build.description().id()
              + " "
              + build.description().version()
              + ", not what the index says.");
    }
    return build;
  }
}
