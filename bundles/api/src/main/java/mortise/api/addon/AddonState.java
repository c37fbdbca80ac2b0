package mortise.api.addon;

/** Where an installed add-on stands. */
public enum AddonState {
  /** It runs. */
  ENABLED,
  /** It is switched off, and none of its code is loaded. */
  DISABLED,
  /** Something that it needs is missing. It starts when that arrives. */
  WAITING,
  /** It could not start. */
  FAILED
}
