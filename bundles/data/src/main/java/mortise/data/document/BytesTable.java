package mortise.data.document;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.base.Messages;
import mortise.data.file.JsonFile;
import org.jspecify.annotations.Nullable;

/**
 * The table of bulk data in one document file. Each distinct content is stored once, in Base64, and
 * a value refers to entry N as <code>{"$bytes": N}</code>.
 */
public final class BytesTable {
  static final String KEY = "$bytes";

  private final Map<Bytes, Integer> positions = new HashMap<>();
  private final List<Bytes> all = new ArrayList<>();

  /**
   * Reads a list that {@link #encode} returned. Anything other than a list gives an empty table.
   */
  public static BytesTable decode(@Nullable Object plain) {
    var table = new BytesTable();
    for (Object text : plain instanceof List<?> texts ? texts : List.of()) {
      try {
        table.all.add(Bytes.of(Base64.getDecoder().decode(text.toString().strip())));
      } catch (IllegalArgumentException e) {
        throw new MortiseException("entry " + table.all.size() + " of \"bytes\" is no Base64", e);
      }
    }
    return table;
  }

  public List<String> encode() {
    return all.stream()
        .map(
            bytes ->
                new String(
                    Base64.getEncoder().encode(bytes.buffer()).array(),
                    StandardCharsets.ISO_8859_1))
        .toList();
  }

  Map<String, Object> refer(Bytes bytes) {
    return Map.of(
        KEY,
        positions.computeIfAbsent(
            bytes,
            first -> {
              all.add(first);
              return all.size() - 1;
            }));
  }

  Bytes get(Map<?, ?> reference) {
    double position = JsonFile.numberOf(reference.get(KEY));
    if (!(position < all.size())) {
      throw new MortiseException(
          "\"bytes\" has no entry " + Messages.quote(String.valueOf(reference.get(KEY))));
    }
    return all.get((int) position);
  }
}
