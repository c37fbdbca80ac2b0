package mortise.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import mortise.launch.SharedBundles;
import org.apache.felix.framework.Felix;
import org.apache.felix.framework.Logger;
import org.apache.felix.framework.cache.BundleArchive;
import org.apache.felix.framework.cache.BundleArchiveRevision;
import org.apache.felix.framework.cache.ConnectRevision;
import org.apache.felix.framework.util.SecureAction;
import org.apache.felix.framework.util.Util;
import org.apache.felix.framework.util.WeakZipFileFactory;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.FrameworkUtilHelper;

/**
 * Takes work whose result Mortise never uses out of the distribution's copy of the Felix framework.
 * Most of it writes the files from which a later launch would restore the bundles. Mortise empties
 * that cache at each start, and Felix has no setting that turns it off. The host behaves the same
 * on an unchanged Felix, which is what {@code mortise.runtime} depends on.
 */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // Felix calls and reads these members.
final class FrameworkPatches {
  private FrameworkPatches() {}

  /** Rewrites the entries of the framework's JAR. */
  static void apply(Map<String, byte[]> entries) throws IOException {
    Patching.apply(FrameworkPatches.class, entries);
    // Most of the default properties are the packages of Java 6 to 8.
    entries.computeIfPresent(
        "default.properties",
        (name, content) ->
            new String(content, ISO_8859_1)
                .replaceAll("\\\\\\R", "")
                .replaceAll("(?m)^(jre-|#).*\\R", "")
                .getBytes(ISO_8859_1));
  }

  /** The next bundle's id and the version of Java are not saved. */
  @Patch(Felix.class)
  static final class NoFrameworkRecord {
    private final Object nextIdLock = new Object();
    private long nextId;

    long getNextId() {
      synchronized (nextIdLock) {
        return nextId++;
      }
    }

    long loadNextId() {
      return nextId;
    }

    boolean handleJavaVersionChange() {
      return false;
    }
  }

  /** A bundle's state and the locations of its revisions are kept in memory alone. */
  @Patch(value = BundleArchive.class, adds = "revisionLocations")
  static final class NoBundleRecord {
    private @Nullable Map<Long, String> revisionLocations;

    void initialize() {}

    void writeBundleInfo() {}

    void setRevisionLocation(String location, Long revision) {
      if (revisionLocations == null) {
        revisionLocations = new HashMap<>();
      }
      revisionLocations.put(revision, location);
    }

    @Nullable String getRevisionLocation(Long revision) {
      return requireNonNull(revisionLocations).get(revision);
    }
  }

  /** A built-in bundle has no folder in the cache until something is put there. */
  @Patch(ConnectRevision.class)
  abstract static class NoConnectFolder extends BundleArchiveRevision {
    private final WeakZipFileFactory zipFactory;
    private final ConnectContent module;

    NoConnectFolder(
        Logger logger,
        Map<?, ?> settings,
        WeakZipFileFactory zipFactory,
        File folder,
        String location,
        ConnectModule connected)
        throws Exception {
      super(logger, settings, folder, location);
      this.zipFactory = zipFactory;
      module = connected.getContent();
      module.open();
    }
  }

  /** A bundle's folder is made together with that of its first revision. */
  @Patch(SecureAction.class)
  static final class ParentFolders {
    boolean mkdir(File folder) {
      return folder.mkdirs();
    }
  }

  /** The search for helpers would open every JAR of the class path, to find this one. */
  @Patch(value = FrameworkUtil.class, fieldPrefix = "")
  static final class NoHelperSearch {
    private static List<FrameworkUtilHelper> helpers =
        Collections.singletonList(new SharedBundles());

    private NoHelperSearch() {}
  }

  /** Equal parts of manifests are not looked for, which would save little memory. */
  @Patch(value = ManifestParser.class, fieldPrefix = "")
  static final class NoSharedValues {
    private static Function<Object, Object> cache = Function.identity();

    private NoSharedValues() {}
  }

  /** The launcher names the packages of Java's modules, so Felix need not list them too. */
  @Patch(Util.class)
  static final class NoModuleList {
    private NoModuleList() {}

    static Map<String, Set<String>> calculateModulesMap() {
      return Collections.emptyMap();
    }
  }
}
