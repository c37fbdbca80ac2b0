package mortise.scene;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshSelection;

/** Reads the indices of a mesh's elements, written like "0-3, 7". */
final class IndexRanges {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  private IndexRanges() {}

  static String nounOf(MeshSelection.Type type) {
    return switch (type) {
      case VERT -> "vertices";
      case EDGE -> "edges";
      case FACE -> "faces";
    };
  }

  /** Empty text gives no indices. A JSON list, as a script passes it, is read too. */
  static BitSet parse(String text, MeshSelection.Type type, Mesh mesh) {
    int count = type.countIn(mesh);
    String plain = text.strip().replaceFirst("(?s)^\\[(.*)]$", "$1").strip();
    var indices = new BitSet();
    for (String part :
        plain.isEmpty() ? new String[0] : plain.replaceAll("\\s*-\\s*", "-").split("[,\\s]+", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw new MortiseException(
            "Give the " + nounOf(type) + " as numbers and ranges, such as 0-3,7.");
      }
      int one = Integer.parseInt(range.group(1));
      int other = range.group(2) == null ? one : Integer.parseInt(range.group(2));
      if (Math.max(one, other) >= count) {
        throw new MortiseException(
            "The mesh has "
                + count
                + " "
                + nounOf(type)
                + ", counted from 0, so there is no "
                + Math.max(one, other)
                + ".");
      }
      indices.set(Math.min(one, other), Math.max(one, other) + 1);
    }
    return indices;
  }
}
