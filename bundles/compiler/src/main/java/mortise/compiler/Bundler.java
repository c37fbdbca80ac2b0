package mortise.compiler;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.Manifest;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import org.osgi.framework.Constants;

/** Makes a bundle from compiled classes, using bnd. */
final class Bundler {
  private Bundler() {}

  /**
   * Returns the bundle's JAR.
   *
   * @param headers more headers for the manifest. A version among them counts if the annotation has
   *     none.
   * @param classPath the JARs that the classes were compiled against
   * @param embedded the plain JARs to embed, by their path in the bundle. None of their packages is
   *     exported or imported.
   */
  static byte[] bundle(
      AddonAnnotation addon,
      Map<String, String> headers,
      Map<String, byte[]> content,
      List<Path> classPath,
      Map<String, Path> embedded)
      throws IOException {
    String id =
        AddonAnnotation.checkId(
            addon
                .get("id")
                .orElseThrow(
                    () ->
                        new MortiseException(
                            "it is Java source but no add-on. Put @Addon(id = \"my.addon\") on one class.")));
    String version =
        Versions.toOsgi(
                addon
                    .get("version")
                    .orElse(headers.getOrDefault(Constants.BUNDLE_VERSION, "0.0.0")))
            .toString();
    try (var builder = new Builder();
        var jar = new Jar(id)) {
      content.forEach((path, bytes) -> jar.putResource(path, new EmbeddedResource(bytes, 0)));
      builder.setJar(jar);
      for (Path library : classPath) {
        builder.addClasspath(library.toFile());
      }
      headers.forEach(builder::setProperty);
      builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, id);
      builder.setProperty(Constants.BUNDLE_VERSION, version);
      builder.setProperty(Builder.NOEXTRAHEADERS, "true");
      builder.setProperty(Builder.NOIMPORTJAVA, "true");
      // A small add-on may be in the default package, which bnd would report as a sign of broken
      // class files.
      builder.setProperty(Builder.FIXUPMESSAGES, "The default package");
      addon
          .get("exports")
          .ifPresent(
              names ->
                  builder.setProperty(Builder.EXPORT_CONTENTS, exportsOf(names, version, jar)));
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

  private static String exportsOf(String names, String version, Jar jar) {
    List<String> own = EmbeddedLibraries.packagesOf(jar);
    var exports = new StringJoiner(",");
    for (String name : names.split(",", -1)) {
      if (!own.contains(name)) {
        throw new MortiseException(
            "it exports "
                + Messages.quote(name)
                + ", which is none of its packages."
                + Messages.suggest(name, own));
      }
      exports.add(name + ";version=" + version + ";-noimport:=true");
    }
    return exports.toString();
  }
}
