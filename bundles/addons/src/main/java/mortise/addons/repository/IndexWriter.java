package mortise.addons.repository;

import aQute.bnd.osgi.repository.XMLResourceGenerator;
import aQute.bnd.osgi.resource.CapReqBuilder;
import aQute.bnd.osgi.resource.ResourceBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Digests;
import mortise.addons.source.SourceSnapshot;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.SafeFiles;
import org.osgi.resource.Resource;

/**
 * Makes a folder of bundles into a repository. The addresses in the index are relative, so the
 * folder can be served from anywhere.
 */
public final class IndexWriter {
  private IndexWriter() {}

  /**
   * Writes {@code index.xml} and returns how many bundles it lists. A failure's message is a
   * {@linkplain mortise.addons.text.Failures cause}.
   */
  public static int write(Path folder, Consumer<String> warnings) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new MortiseException("there is no such folder.");
    }
    var resources = new ArrayList<Resource>();
    for (Path file :
        SourceSnapshot.walk(folder).stream().filter(Files::isRegularFile).sorted().toList()) {
      String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
      try {
        if (name.endsWith(".jar")) {
          resources.add(resourceOf(file, folder));
        } else if (name.endsWith(".java") || name.endsWith(".zip")) {
          throw new MortiseException("a repository holds bundle JARs.");
        }
      } catch (MortiseException | IOException e) {
        warnings.accept(
            folder.relativize(file)
                + " was left out: "
                + (e instanceof IOException io ? Messages.cause(io) + "." : e.getMessage()));
      }
    }
    var xml = new ByteArrayOutputStream();
    new XMLResourceGenerator()
        .name(String.valueOf(folder.getFileName()))
        .indent(2)
        .resources(resources)
        .save(xml);
    SafeFiles.replace(folder.resolve("index.xml"), xml.toByteArray());
    return resources.size();
  }

  private static Resource resourceOf(Path file, Path folder) throws IOException {
    SourceSnapshot.requireWithinLimits(1, Files.size(file));
    byte[] jar = Files.readAllBytes(file);
    AddonDescription description = AddonDescription.of(jar);
    var resource = new ResourceBuilder();
    try {
      resource.addManifest(BundleResources.manifestOf(jar));
    } catch (IllegalArgumentException e) {
      throw new IOException("its manifest is not valid (" + e.getMessage() + ")", e);
    }
    // A colon is escaped because, in the first segment, it would be read as the end of a scheme.
    URI relative =
        URI.create(
            folder
                .toUri()
                .relativize(file.toUri())
                .toASCIIString()
                .replace(":", "%3A")
                .replace("+", "%2B"));
    resource.addContentCapability(
        relative, Digests.sha256(jar), jar.length, "application/vnd.osgi.bundle");
    var addon =
        new CapReqBuilder(IndexReader.ADDON).addAttribute(IndexReader.ADDON, description.id());
    Map.of(
            "name",
            description.name(),
            "version",
            description.version(),
            "category",
            description.category(),
            "description",
            description.summary(),
            "author",
            description.author(),
            "library",
            String.valueOf(description.library()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(fact -> addon.addAttribute(fact.getKey(), Messages.oneLine(fact.getValue())));
    return resource.addCapability(addon).build();
  }
}
