package mortise.compiler;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import mortise.api.context.MortiseException;
import mortise.base.TextLines;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** Builds the bundle that bnd would build from an add-on's files. Use it from one thread. */
public final class SourceCompiler implements Closeable {
  private final ClassPath classPath;
  private final Javac javac = new Javac();

  /** A compiler that keeps working files in a folder which lasts no longer than the framework. */
  public SourceCompiler(Path scratch) {
    this.classPath = new ClassPath(scratch);
  }

  /** Whether a file name is that of Java source, in any letter case. */
  public static boolean isSource(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  /**
   * Builds a bundle. It carries its sources, so that installing a copy loses nothing.
   *
   * @param files Java sources and resources, by relative path
   * @param libraries the bundles whose exported packages the source may use
   * @throws MortiseException with the cause as the rest of a sentence
   */
  public byte[] build(Map<String, byte[]> files, List<Bundle> libraries) throws IOException {
    var sources = new TreeMap<String, String>();
    var content = new TreeMap<String, byte[]>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      String name = file.getKey();
      content.put(isSource(name) ? "OSGI-OPT/src/" + name : name, file.getValue());
      if (isSource(name)) {
        sources.put(name, decode(name, file.getValue()));
      }
    }
    List<Path> jars = classPath.of(libraries);
    var addon = new AddonAnnotation();
    Map<String, byte[]> classes = javac.compile(sources, jars);
    var inherited = new InheritedServices(classes, jars);
    for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
      addon.scan(compiled.getValue());
      ComponentCheck.require(compiled.getValue());
      content.put(compiled.getKey(), inherited.addTo(compiled.getValue()));
    }
    String id =
        addon
            .get("id")
            .orElseThrow(
                () ->
                    new MortiseException(
                        "it is Java source but no add-on. Put @Addon(id = \"my.addon\") on one class."));
    return bundle(
        AddonAnnotation.checkId(id),
        AddonAnnotation.checkVersion(addon.get("version").orElse("0.0.0")),
        content,
        jars);
  }

  @Override
  public void close() throws IOException {
    javac.close();
  }

  private static String decode(String name, byte[] bytes) {
    try {
      return TextLines.decode(bytes);
    } catch (IOException e) {
      throw new MortiseException(name + " is no Java source: " + e.getMessage() + ".", e);
    }
  }

  private static byte[] bundle(
      String id, String version, Map<String, byte[]> content, List<Path> jars) throws IOException {
    try (var builder = new Builder();
        var jar = new Jar(id)) {
      content.forEach((path, bytes) -> jar.putResource(path, new EmbeddedResource(bytes, 0)));
      builder.setJar(jar);
      for (Path library : jars) {
        builder.addClasspath(library.toFile());
      }
      builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, id);
      builder.setProperty(Constants.BUNDLE_VERSION, version);
      builder.setProperty(Builder.NOEXTRAHEADERS, "true");
      builder.setProperty(Builder.NOIMPORTJAVA, "true");
      // A quick add-on may have no package. bnd takes that for a sign of broken class files.
      builder.setProperty(Builder.FIXUPMESSAGES, "The default package");
      jar.setManifest(builder.calcManifest());
      if (!builder.getErrors().isEmpty()) {
        throw new MortiseException(builder.getErrors().get(0));
      }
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
}
