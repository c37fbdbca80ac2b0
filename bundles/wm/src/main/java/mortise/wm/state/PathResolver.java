package mortise.wm.state;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.data.property.PathTarget;
import mortise.data.property.PathWalker;
import mortise.data.property.TypedStore;

/** Resolves paths such as {@code scene.objects[0].name}. */
public final class PathResolver {
  private final TypedStore typedStore;
  private final Contexts contexts;
  private final Map<String, Supplier<PathTarget>> roots = new LinkedHashMap<>();

  public PathResolver(TypedStore typedStore, Contexts contexts) {
    this.typedStore = typedStore;
    this.contexts = contexts;
  }

  /** Lets paths start with a name that is not stored in the tree, such as {@code document}. */
  public void addRoot(String name, Supplier<PathTarget> place) {
    roots.put(name, place);
  }

  /** Follows a path, which may start with a member of the context. */
  public PathTarget resolve(Context context, String path) {
    return PathWalker.resolve(root(context), path);
  }

  /**
   * All that a path can start with: stored groups, added roots and context members, in this order.
   */
  public PathTarget.Struct root(Context context) {
    PathTarget.Struct stored = typedStore.root();
    var members = new LinkedHashMap<>(stored.members());
    members.putAll(roots);
    for (ContextMember<?> member : contexts.members()) {
      members.putIfAbsent(member.name(), () -> PathTarget.of(context.get(member)));
    }
    return new PathTarget.Struct(members, stored.storedNames());
  }
}
