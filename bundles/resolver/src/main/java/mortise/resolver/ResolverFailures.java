package mortise.resolver;

import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.RepositoryOfflineException;

/** Turns the resolver's chain of exceptions into one line that names the artifact and the cause. */
final class ResolverFailures {
  private ResolverFailures() {}

  static MortiseException explain(RepositoryException failure) {
    return new MortiseException(
        find(failure, ArtifactTransferException.class)
            .map(
                transfer ->
                    "the library "
                        + MavenResolver.coordinatesOf(transfer.getArtifact())
                        + " "
                        + causeOf(transfer))
            .orElseGet(() -> "its libraries cannot be resolved: " + deepestMessageOf(failure)),
        failure);
  }

  static String deepestMessageOf(Throwable failure) {
    Throwable deepest = chainOf(failure).reduce((outer, inner) -> inner).orElse(failure);
    return Messages.oneLine(String.valueOf(deepest.getMessage()).strip().replaceAll("\\s+", " "))
        .replaceFirst("\\.?$", ".");
  }

  private static String causeOf(ArtifactTransferException failure) {
    if (find(failure, RepositoryOfflineException.class).isPresent()) {
      return "is not in the local repository, and Maven's settings say to stay offline.";
    }
    if (failure instanceof ArtifactNotFoundException) {
      return "is in no Maven repository. Check its group, name and version.";
    }
    String from =
        "could not be fetched"
            + (failure.getRepository() == null ? "" : " from " + failure.getRepository().getId())
            + ": ";
    if (find(failure, ChecksumFailureException.class).isPresent()) {
      return from + "its checksum is wrong or missing.";
    }
    if (find(failure, SocketTimeoutException.class).isPresent()) {
      return from + "the server was silent for too long.";
    }
    if (find(failure, UnknownHostException.class).isPresent()) {
      return from + "the server was not found. Is this machine online?";
    }
    return from
        + (find(failure, ConnectException.class).isPresent()
            ? "no server answers there."
            : deepestMessageOf(failure));
  }

  private static <T> Optional<T> find(Throwable failure, Class<T> type) {
    return chainOf(failure).filter(type::isInstance).map(type::cast).findFirst();
  }

  private static Stream<Throwable> chainOf(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }
}
