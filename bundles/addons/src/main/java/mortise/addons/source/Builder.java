package mortise.addons.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import mortise.compiler.SourceCompiler;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** Makes a build of a snapshot. The compiler is not touched until there is source to compile. */
public final class Builder implements Closeable {
  private final Path scratch;
  private final Supplier<List<Bundle>> libraries;
  private @Nullable SourceCompiler compiler;

  public Builder(Path scratch, Supplier<List<Bundle>> libraries) {
    this.scratch = scratch;
    this.libraries = libraries;
  }

  public Build build(Snapshot snapshot) throws IOException {
    if (snapshot.archive()) {
      return new Build(snapshot.files().values().iterator().next(), snapshot.fingerprint());
    }
    if (compiler == null) {
      compiler = new SourceCompiler(scratch);
    }
    return new Build(compiler.build(snapshot.files(), libraries.get()), snapshot.fingerprint());
  }

  @Override
  public void close() throws IOException {
    if (compiler != null) {
      compiler.close();
    }
  }
}
