package sample.app;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** An extension point whose methods are hard to write out. */
public interface Filter<T extends Comparable<T>> extends Function<List<? super T>, Optional<T>> {
  <N extends Number & Comparable<N>> N[] pick(Map<String, ? extends N> from, char... keys)
      throws IOException;

  long weight();

  @Override
  boolean equals(Object other);
}
