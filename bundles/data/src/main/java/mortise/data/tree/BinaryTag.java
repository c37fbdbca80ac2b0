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
  JSON
}
