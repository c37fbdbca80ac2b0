package mortise.launch;

import java.lang.module.ModuleDescriptor;
import java.util.HashSet;
import java.util.LinkedHashSet;
import org.apache.felix.framework.Felix;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.base.LaunchProperties;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * The packages that the system bundle exports from the class path. They include the API, so that a
 * program and its add-ons share the API's types.
 */
final class SystemPackages {
  private static final Pattern EXPORT = Pattern.compile("([\\w.]+);version=\"([^\"]+)\"");

  private SystemPackages() {}

  /** Returns the value for the framework's property of extra system packages. */
  static String of(List<Manifest> api, Application application) {
    var exports = new LinkedHashSet<String>();
    // bndlib, and add-ons built some time ago, import SLF4J's older range.
    for (String name :
        List.of("org.slf4j", "org.slf4j.event", "org.slf4j.helpers", "org.slf4j.spi")) {
      exports.add(name + ";version=2.0.20");
      exports.add(name + ";version=1.7.36");
    }
    for (String name : List.of("mortise.base", "mortise.checkpoint", "mortise.woven")) {
      exports.add(name + ";version=" + Distribution.version());
    }
    for (Manifest manifest : api) {
      Matcher found =
          EXPORT.matcher(manifest.getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      while (found.find()) {
        exports.add(export(found.group(1), found.group(2), found.group(1) + ".package-info"));
        // A bundle that implements a provider type accepts only the minor version that it was built
        // against.
        var version = Version.parseVersion(found.group(2));
        for (int minor = 0; minor < version.getMinor(); minor++) {
          exports.add(found.group(1) + ";version=" + version.getMajor() + "." + minor);
        }
      }
    }
    application
        .packages()
        .forEach(
            (type, version) -> exports.add(export(type.getPackageName(), version, type.getName())));
    return String.join(",", exports);
  }

  /**
   * Returns the packages of Java's modules for Felix's property {@code jre-jpms}. Felix would build
   * the same list with a clause for each package and a substitution for each module, which takes
   * longer to put together and to parse.
   */
  static String ofJava() {
    // As a module, Felix may be in a layer other than the boot layer. It exports its own packages.
    Module felix = Felix.class.getModule();
    var modules = new HashSet<>((felix.isNamed() ? felix.getLayer() : ModuleLayer.boot()).modules());
    modules.remove(felix);
    var clause = new StringBuilder(",");
    for (Module module : modules) {
      if (module.getDescriptor().isAutomatic()) {
        module.getPackages().forEach(name -> clause.append(name).append(';'));
      }
      for (ModuleDescriptor.Exports export : module.getDescriptor().exports()) {
        if (!export.isQualified()) {
          clause.append(export.source()).append(';');
        }
      }
    }
    return clause + "version=0.0.0.JavaSE_0" + Runtime.version().feature();
  }

  private static String export(String name, String version, String member) {
    return name
        + ";version="
        + version
        + ";"
        + LaunchProperties.PACKAGE_MEMBER
        + "=\""
        + member
        + "\"";
  }
}
