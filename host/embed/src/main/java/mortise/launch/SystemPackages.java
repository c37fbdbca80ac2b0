package mortise.launch;

import java.lang.module.ModuleDescriptor;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.jar.Manifest;
import mortise.base.LaunchProperties;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * The packages that the system bundle exports from the class path. They include the API, so that a
 * program and its add-ons share the API's types.
 */
final class SystemPackages {
  private static final String VERSION = ";version=\"";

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
      String header = manifest.getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
      // In each clause, bnd writes the version directly after the package's name.
      for (int at = header.indexOf(VERSION); at >= 0; at = header.indexOf(VERSION, at + 1)) {
        String name = header.substring(header.lastIndexOf(',', at) + 1, at);
        int start = at + VERSION.length();
        var version = Version.parseVersion(header.substring(start, header.indexOf('"', start)));
        exports.add(export(name, version.toString(), name + ".package-info"));
        // A bundle that implements a provider type accepts only the minor version that it was built
        // against.
        for (int minor = 0; minor < version.getMinor(); minor++) {
          exports.add(name + ";version=" + version.getMajor() + "." + minor);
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
    var modules =
        new HashSet<>((felix.isNamed() ? felix.getLayer() : ModuleLayer.boot()).modules());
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
