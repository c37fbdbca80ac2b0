package mortise.data;

import java.util.Map;
import java.util.function.Supplier;

/** Tells which groups the running add-ons attach to an owner. */
public interface Attachments {
  Attachments NONE = owner -> Map.of();

  /** The groups by id. Asking for a schema loads the group's class. */
  Map<String, Supplier<Schema>> on(String owner);
}
