package mortise.addons.repository;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.SafeFiles;

/**
 * Handles the address of a repository: a folder, an http or https address, or an index file in
 * either. A failure's message is a {@linkplain mortise.addons.text.Failures cause}.
 */
public final class RepositoryAddress {
  private static final List<String> INDEX_NAMES =
      List.of("index.xml", "index.xml.gz", "repository.xml", "repository.xml.gz");

  private RepositoryAddress() {}

  /** Converts an address that a user has typed to the one spelling that is stored. */
  public static String normalize(String typed) {
    String text = typed.strip();
    if (text.isEmpty()) {
      throw new MortiseException("the address is empty.");
    }
    if (!text.matches("(?is)[a-z][a-z0-9+.-]+://.*|file:.*")) {
      return SafeFiles.pathOf(text).toAbsolutePath().normalize().toString();
    }
    URI uri = parse(text);
    if (isFile(uri)) {
      return fileOf(uri).normalize().toString();
    }
    if (!isWeb(uri) || uri.getRawUserInfo() != null) {
      throw new MortiseException(
          "a repository is a folder, or an http or https address with no password in it.");
    }
    return (uri.getScheme() + "://" + uri.getRawAuthority()).toLowerCase(Locale.ROOT)
        + uri.getRawPath().replaceFirst("/+$", "")
        + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
  }

  /** Whether others on the network could change what is downloaded from an address. */
  public static boolean isUnprotected(String address) {
    return address.startsWith("http://")
        && !address.matches("http://(localhost|127(\\.\\d+){3}|\\[::1])([:/].*)?");
  }

  /** The places where a repository's index may be, in the order in which to try them. */
  static List<URI> indexesOf(String given) {
    String address = normalize(given);
    if (address.startsWith("http")) {
      return address.matches("(?i).*(\\.xml|\\.gz|\\?.*)")
          ? List.of(parse(address))
          : INDEX_NAMES.stream().map(name -> parse(address + "/" + name)).toList();
    }
    Path path = Path.of(address);
    if (!Files.exists(path)) {
      throw new MortiseException("there is no such folder.");
    }
    return Files.isDirectory(path)
        ? INDEX_NAMES.stream().map(name -> path.resolve(name).toUri()).toList()
        : List.of(path.toUri());
  }

  /**
   * Resolves a reference from an index or a redirect. A server may not point to a local file, or
   * from https to http.
   */
  static URI follow(URI from, String reference) {
    URI to = from.resolve(parse(reference));
    boolean allowed =
        isFile(from)
            ? isFile(to) || isWeb(to)
            : isWeb(to)
                && ("http".equalsIgnoreCase(from.getScheme())
                    || "https".equalsIgnoreCase(to.getScheme()));
    if (!allowed) {
      throw new MortiseException(
          "it points to "
              + Messages.quote(to)
              + ", which "
              + (isFile(from) ? "a folder" : "an " + from.getScheme() + " address")
              + " may not.");
    }
    return to;
  }

  static boolean isFile(URI uri) {
    return "file".equalsIgnoreCase(uri.getScheme());
  }

  static Path fileOf(URI uri) {
    try {
      return new File(uri).toPath();
    } catch (IllegalArgumentException e) {
      throw new MortiseException(Messages.quote(uri) + " is no file of this machine.", e);
    }
  }

  private static boolean isWeb(URI uri) {
    return String.valueOf(uri.getScheme()).matches("(?i)https?")
        && uri.getHost() != null
        && uri.getPort() <= 0xffff;
  }

  private static URI parse(String text) {
    try {
      return new URI(new URI(text.strip().replace(" ", "%20").replace('\\', '/')).toASCIIString());
    } catch (URISyntaxException e) {
      throw new MortiseException(
          Messages.quote(text) + " is no address: " + e.getReason() + ".", e);
    }
  }
}
