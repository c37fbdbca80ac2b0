package mortise.api.addon;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An immutable description of an installed add-on. A method returns an empty string for text that
 * is not known.
 */
@ProviderType
public interface AddonInfo {
  /** See {@link Addon#id}. */
  String id();

  /** Returns the name that people see. */
  String name();

  /** Returns the version that runs, or that would run if the add-on were enabled. */
  String version();

  /** See {@link Addon#category}. */
  String category();

  /** See {@link Addon#description}. */
  String description();

  /** See {@link Addon#author}. */
  String author();

  /** See {@link Addon#location}. */
  String location();

  /** See {@link Addon#documentation}. */
  String documentation();

  /** See {@link Addon#issues}. */
  String issues();

  /** See {@link Addon#warning}. */
  String warning();

  /** Returns whether the add-on runs, is disabled, is waiting or has failed. */
  AddonState state();

  /**
   * Returns why the add-on is waiting, has failed or is {@linkplain #isHeldOff held off}. Otherwise
   * returns why its changed source was not loaded, or an empty string if there is nothing to
   * explain.
   */
  String reason();

  /**
   * Returns the linked file or folder that the host watches for changes, or an empty string if the
   * add-on was installed as a copy.
   */
  String source();

  /** Returns the version that {@code addon.revert} would go back to, or an empty string. */
  String previousVersion();

  /** Returns whether the add-on comes with Mortise, and so cannot be removed. */
  boolean isBundled();

  /** Returns whether safe mode or a search for a faulty add-on has disabled the add-on for now. */
  boolean isHeldOff();

  /**
   * Returns whether the add-on is a library, which only offers packages to other add-ons. Several
   * versions of a library can be installed, under ids such as {@code lib@2}.
   */
  boolean isLibrary();

  /**
   * Returns a report for people to read, as a map from each heading to its lines. The report says
   * what the add-on contributes and needs, which errors it has had, and how long it takes to start
   * and to draw. Its wording may change.
   *
   * <p>Unlike the other values, the report is computed at each call. The main loop computes it, and
   * a caller on another thread waits.
   */
  Map<String, List<String>> diagnosis();
}
