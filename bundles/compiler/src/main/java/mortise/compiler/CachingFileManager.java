package mortise.compiler;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;

/**
 * Remembers the files of each package, which javac would list again in every run. The JDK and the
 * JARs of the class path must not change meanwhile.
 */
final class CachingFileManager extends ForwardingJavaFileManager<JavaFileManager> {
  private record Query(
      String location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) {}

  private final Map<Query, List<JavaFileObject>> listings = new HashMap<>();
  private final IdentityHashMap<JavaFileObject, String> binaryNames = new IdentityHashMap<>();

  CachingFileManager(JavaFileManager files) {
    super(files);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    var query = new Query(location.getName(), packageName, Set.copyOf(kinds), recurse);
    List<JavaFileObject> files = listings.get(query);
    if (files == null) {
      files = new ArrayList<>();
      for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
        files.add(file);
        binaryNames.put(file, super.inferBinaryName(location, file));
      }
      listings.put(query, files);
    }
    return files;
  }

  /**
   * Javac asks for this loader at each run, to look for plugins that start by themselves. It need
   * not search the class path, and no plugin that a library contains may run.
   */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return new ClassLoader(ClassLoader.getPlatformClassLoader()) {};
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String name = binaryNames.get(file);
    return name != null ? name : super.inferBinaryName(location, file);
  }
}
