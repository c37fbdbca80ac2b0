package mortise.addons.install;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import mortise.addons.source.Build;

/**
 * A build to install.
 *
 * @param source the file or folder to link the add-on to; empty for a copy
 * @param enabledAfter tells whether the add-on is to be enabled, given whether the version that it
 *     replaces was
 */
public record InstallRequest(Build build, Optional<Path> source, Predicate<Boolean> enabledAfter) {}
