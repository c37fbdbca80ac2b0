package mortise.compiler;

import static java.util.Objects.requireNonNull;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.Manifest;
import mortise.api.context.MortiseException;
import mortise.base.JarEntries;
import mortise.base.Messages;
import org.osgi.framework.Constants;

/**
 * Makes a bundle from compiled classes, using bnd. It keeps the class path's JARs open, which makes
 * later runs quick.
 */
final class Bundler implements Closeable {
  private final Map<Path, Jar> open = new HashMap<>();

  /** Closes every JAR except the given ones. */
  void keepOnly(List<Path> jars) {
    for (Path file : List.copyOf(open.keySet())) {
      if (!jars.contains(file)) {
        requireNonNull(open.remove(file)).close();
      }
    }
  }

  @Override
  public void close() {
    keepOnly(List.of());
  }

  /**
   * Returns the bundle's JAR.
   *
   * @param headers more headers for the manifest.
   * @param classPath the JARs that the classes were compiled against
   * @param embedded the plain JARs to embed, by their path in the bundle. None of their packages is
   *     exported or imported.
   */
  byte[] bundle(
      SourceCompiler.Identity identity,
      Map<String, String> headers,
      Map<String, byte[]> content,
      List<Path> classPath,
      Map<String, Path> embedded)
      throws IOException {
    try (var builder = new Builder();
        var jar = new Jar(identity.id())) {
      content.forEach((path, bytes) -> jar.putResource(path, new EmbeddedResource(bytes, 0)));
      builder.setJar(jar);
      for (Path library : classPath) {
        Jar opened = open(library);
        builder.addClasspath(opened);
        builder.removeClose(opened);
      }
      headers.forEach(builder::setProperty);
      builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, identity.id());
      builder.setProperty(Constants.BUNDLE_VERSION, identity.version());
      builder.setProperty(Builder.NOEXTRAHEADERS, "true");
      builder.setProperty(Builder.NOIMPORTJAVA, "true");
      // A small add-on may be in the default package, which bnd would report as a sign of broken
      // class files.
      builder.setProperty(Builder.FIXUPMESSAGES, "The default package");
      if (!identity.exports().isEmpty()) {
        builder.setProperty(Builder.EXPORT_CONTENTS, exportsOf(identity, jar));
      }
      builder.addBasicPlugin(new EmbeddedLibraries(embedded));
      Manifest manifest = builder.calcManifest();
      if (!builder.getErrors().isEmpty()) {
        throw new MortiseException(builder.getErrors().get(0));
      }

      jar.setManifest(manifest);
      jar.setReproducible("true");
      var out = new ByteArrayOutputStream();
      jar.write(out);
      return out.toByteArray();
    } catch (IOException | MortiseException e) {
      throw e;
    } catch (Exception e) {
      throw new MortiseException("bnd could not make a bundle of it: " + e, e);
    }
  }

  private Jar open(Path file) throws IOException {
    Jar jar = open.get(file);
    if (jar == null) {
      jar = new Jar(file.toFile());
      open.put(file, jar);
    }
    return jar;
  }

  private static String exportsOf(SourceCompiler.Identity identity, Jar jar) {
    List<String> own = JarEntries.packagesOf(jar.getResources().keySet());
    var exports = new StringJoiner(",");
    for (String name : identity.exports()) {
      if (!own.contains(name)) {
        throw new MortiseException(
            "it exports "
                + Messages.quote(name)
                + ", which is none of its packages."
                + Messages.suggest(name, own));
      }
      exports.add(name + ";version=" + identity.version() + ";-noimport:=true");
    }
    return exports.toString();
  }
}
