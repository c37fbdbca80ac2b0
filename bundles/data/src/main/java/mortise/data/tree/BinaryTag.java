package mortise.data.tree;

/**
 * The first byte of each part of a binary change. Files store the ordinals, so add only at the end.
 */
enum BinaryTag {
  END,
  UNSET,
  GROUP,
  ITEMS,
  REFERENCE,
  BYTES,
  TEXT,
  DOUBLE,
  INTEGER,
  LIST,
  JSON;

  /** The byte that stands for this tag in a file. */
  @SuppressWarnings("EnumOrdinal")
  int code() {
    return ordinal();
  }
}
