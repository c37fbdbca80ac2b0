package mortise.viewport.render;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mortise.api.property.Values;
import org.jspecify.annotations.Nullable;

/**
 * What one rendering shows: the drawables, how each is highlighted, and the pixels that each may
 * affect. A drawable is named by its index. Any thread may read a frame.
 */
final class Frame {
  private final ViewportImage.Inputs inputs;
  private final List<Drawable> drawables;
  private final ScreenBounds screen;
  private final Optional<EditedMesh> edited;

  /** The colour of each drawable's outline, or 0, by its {@linkplain Raster#objectIds id}. */
  private final int[] highlights;

  private final PixelRect[] bounds;
  private final PixelRect damage;

  /**
   * Creates the frame that follows another in the same image.
   *
   * @param before the frame that the image shows now; null if it shows none
   */
  @SuppressWarnings("ReferenceEquality")
  Frame(
      ViewportImage.Inputs inputs,
      List<Drawable> drawables,
      ScreenBounds screen,
      @Nullable Frame before) {
    this.inputs = inputs;
    this.drawables = drawables;
    this.screen = screen;
    this.edited = findEdited(Optional.ofNullable(before).flatMap(frame -> frame.edited));
    this.highlights = findHighlights();
    this.bounds = new PixelRect[drawables.size()];
    if (before == null || !inputs.looksLike(before.inputs)) {
      for (int at = 0; at < bounds.length; at++) {
        bounds[at] = screen.of(drawables.get(at));
      }
      this.damage = screen.whole();
      return;
    }
    PixelRect changed = PixelRect.EMPTY;
    for (int at = 0; at < bounds.length; at++) {
      // An object gets a new drawable whenever anything in it changes.
      if (at < before.bounds.length
          && drawables.get(at) == before.drawables.get(at)
          && highlightOf(at) == before.highlightOf(at)
          && editedMeshOf(at).equals(before.editedMeshOf(at))) {
        bounds[at] = before.bounds[at];
      } else {
        bounds[at] = screen.of(drawables.get(at));
        changed = changed.union(bounds[at]).union(before.boundsOf(at));
      }
    }
    for (int gone = bounds.length; gone < before.bounds.length; gone++) {
      changed = changed.union(before.bounds[gone]);
    }
    this.damage = changed;
  }

  ViewportImage.Inputs inputs() {
    return inputs;
  }

  List<Drawable> drawables() {
    return drawables;
  }

  /** Returns the pixels that may differ from those of the frame before. */
  PixelRect damage() {
    return damage;
  }

  /** Returns the pixels that a drawable may affect. */
  PixelRect boundsOf(int index) {
    return index < bounds.length ? bounds[index] : PixelRect.EMPTY;
  }

  /** Returns the part of a region that those of some drawables which pass a test may affect. */
  PixelRect boundsIn(PixelRect region, int[] indices, IntPredicate test) {
    PixelRect all = PixelRect.EMPTY;
    for (int index : indices) {
      all = test.test(index) ? all.union(bounds[index]) : all;
    }
    return all.intersection(region);
  }

  /** Returns the indices of the drawables that may affect a region, in ascending order. */
  int[] drawablesIn(PixelRect region) {
    return IntStream.range(0, bounds.length).filter(at -> bounds[at].overlaps(region)).toArray();
  }

  /** Returns the {@linkplain MeshParts parts} of a drawable that may affect a region. */
  int partsIn(PixelRect region, int index) {
    return bounds[index].overlaps(region) ? screen.partsIn(region, drawables.get(index)) : 0;
  }

  boolean isFilled(int index) {
    return drawables.get(index).solid() && !inputs.wireframe();
  }

  /** Returns the colour that marks a drawable as selected, or 0 if it is not marked. */
  int highlightOf(int index) {
    return highlights[index + 1];
  }

  int[] highlightsByObjectId() {
    return highlights;
  }

  /** Returns a drawable's elements, if it is the one in edit mode. */
  Optional<EditedMesh> editedMeshOf(int index) {
    return edited.isPresent() && edited.get().isOf(drawables.get(index))
        ? edited
        : Optional.empty();
  }

  private Optional<EditedMesh> findEdited(Optional<EditedMesh> known) {
    return inputs
        .edited()
        .flatMap(
            object ->
                drawables.stream()
                    .filter(drawable -> drawable.object().equals(object.values()))
                    .findFirst())
        .map(
            drawable ->
                known
                    .filter(mesh -> mesh.isOf(drawable))
                    .orElseGet(() -> new EditedMesh(drawable)));
  }

  private int[] findHighlights() {
    int[] colors = new int[drawables.size() + 1];
    for (int at = 0; at < drawables.size() && inputs.guides(); at++) {
      Values object = drawables.get(at).object();
      if (inputs.selected().contains(object) && editedMeshOf(at).isEmpty()) {
        colors[at + 1] =
            inputs.active().equals(Optional.of(object)) ? Colors.ACTIVE : Colors.SELECTED;
      }
    }
    return colors;
  }
}
