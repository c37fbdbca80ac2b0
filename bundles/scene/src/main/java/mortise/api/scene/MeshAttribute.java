package mortise.api.scene;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import mortise.api.context.MortiseException;

/**
 * Names numbers that a {@link Mesh} keeps for each of its vertices, faces or face corners. They
 * stay with their elements when the mesh is edited, and are saved with it. An element that was
 * given no value has 0, or 1 in {@link #COLOR}.
 *
 * @param name tells the attribute from the mesh's others, in at most 200 characters
 * @param size how many numbers each element has, from 1 to 16
 */
public record MeshAttribute(String name, Domain domain, int size) {
  /** The elements that have a value. */
  public enum Domain {
    /** Each vertex. */
    VERTEX,
    /** Each face. */
    FACE,
    /** Each corner of each face, counted from {@link Mesh#firstCorner}. */
    CORNER
  }

  /** The texture coordinates u and v. */
  public static final MeshAttribute UV = new MeshAttribute("uv", Domain.CORNER, 2);

  /**
   * A normal that replaces the one that follows from the shape, unless it is zero. It turns with
   * the mesh.
   */
  public static final MeshAttribute NORMAL = new MeshAttribute("normal", Domain.CORNER, 3);

  /**
   * 0 for a flat face. For a smooth face it is 1, or the number of its smoothing group in a file.
   */
  public static final MeshAttribute SMOOTH = new MeshAttribute("smooth", Domain.FACE, 1);

  /** Red, green and blue in sRGB, from 0 to 1. */
  public static final MeshAttribute COLOR = new MeshAttribute("color", Domain.VERTEX, 3);

  /** Checks the name and the size. */
  public MeshAttribute {
    requireNonNull(domain);
    if (name.isEmpty() || name.length() > 200 || size < 1 || size > 16) {
      throw new MortiseException(
          "A mesh attribute needs a name of 1 to 200 characters, and a size from 1 to 16.");
    }
  }

  /** Copies values into an array for a number of elements. Further elements get the default. */
  float[] resized(float[] values, int count) {
    float[] copy = Arrays.copyOf(values, size * count);
    if (equals(COLOR) && values.length < copy.length) {
      Arrays.fill(copy, values.length, copy.length, 1);
    }
    return copy;
  }
}
