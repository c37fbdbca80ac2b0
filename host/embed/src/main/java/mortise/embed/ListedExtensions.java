package mortise.embed;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import mortise.api.context.Registration;
import mortise.base.ExtensionList;
import org.jspecify.annotations.Nullable;

/** The typed view of an {@link ExtensionList}. The life cycle has checked the type of each item. */
@SuppressWarnings("unchecked")
final class ListedExtensions<T> implements Extensions<T> {
  private final ExtensionList source;
  private final Runnable requireOpen;
  private final Consumer<CompletableFuture<?>> waiting;

  ListedExtensions(
      ExtensionList source, Runnable requireOpen, Consumer<CompletableFuture<?>> waiting) {
    this.waiting = waiting;
    this.source = source;
    this.requireOpen = requireOpen;
  }

  @Override
  public List<T> list() {
    List<T> items = (List<T>) source.items();
    requireOpen.run();
    return items;
  }

  @Override
  public <R extends @Nullable Object> R use(Function<? super List<T>, ? extends R> function) {
    return source.<R>use(
        items -> {
          // Checking only now keeps a function from seeing the empty list of a closed host.
          requireOpen.run();
          return function.apply((List<T>) items);
        },
        waiting);
  }

  @Override
  public Registration onChange(Runnable action) {
    requireOpen.run();
    // Each registration is a listener of its own, even if the action is the same.
    Runnable listener = () -> action.run();
    source.listeners().add(listener);
    return () -> source.listeners().remove(listener);
  }
}
