package mortise.api.addon;

/** The state of an installed add-on. */
public enum AddonState {
  /** The add-on runs. */
  ENABLED,
  /** The add-on is switched off, and none of its code is loaded. */
  DISABLED,
  /** The add-on needs a package or service that is missing, and starts when that arrives. */
  WAITING,
  /** The add-on could not start. */
  FAILED
}
