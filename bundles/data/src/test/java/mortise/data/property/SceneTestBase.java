package mortise.data.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.data.tree.Store;

/** A store with one group, "scene", whose properties each test declares. */
abstract class SceneTestBase {
  static final SchemaOwner OWNER =
      thrown -> new MortiseException("The owner failed: " + thrown.getMessage(), thrown);

  final List<String> warnings = new ArrayList<>();
  final Store store = new Store(() -> true, warnings::add);
  private Schema schema = Schema.EMPTY;
  private final TypedStore typedStore =
      new TypedStore(
          store,
          new SchemaProvider() {
            @Override
            public Map<String, Supplier<Schema>> groupsOn(String owner) {
              return owner.equals(GroupType.DOCUMENT) ? Map.of("scene", () -> schema) : Map.of();
            }

            @Override
            public Optional<Schema> preferencesOf(String addon) {
              return Optional.of(Schema.EMPTY);
            }

            // The callbacks in these tests use only their own group.
            @Override
            public Context contextFor(SchemaOwner owner) {
              return null;
            }
          });

  /** Replaces the scene's properties and keeps its data, as an update of an add-on does. */
  void declare(Property<?>... properties) {
    declare(Schema.of(List.of(properties), OWNER));
  }

  void declare(Schema declared) {
    schema = declared;
  }

  Cursor scene() {
    return typedStore.document().group("scene");
  }

  PathTarget resolve(String path) {
    return PathWalker.resolve(typedStore.root(), path);
  }

  Object get(String member) {
    return resolve("scene." + member).read();
  }

  /** Sets a member of the scene as a command does, and returns its new value. */
  Object assign(String member, Object value) {
    edit(() -> resolve("scene." + member).assign("scene." + member, value));
    return get(member);
  }

  void edit(Runnable work) {
    store.transaction(
        () -> {
          work.run();
          return true;
        });
  }
}
