package mortise.wm.model;

import mortise.api.operator.PointerShape;

/**
 * What a modal run shows while it lasts: a text in the status bar, which may be empty, and the
 * pointer's shape.
 */
public record ModalHints(String status, PointerShape pointer) {
  public static final ModalHints NONE = new ModalHints("", PointerShape.DEFAULT);

  /** Returns these hints, with those of another run where these give none. */
  public ModalHints orElse(ModalHints other) {
    return new ModalHints(
        status.isEmpty() ? other.status : status,
        pointer == PointerShape.DEFAULT ? other.pointer : pointer);
  }
}
