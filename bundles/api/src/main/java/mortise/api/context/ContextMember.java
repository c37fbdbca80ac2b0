package mortise.api.context;

import java.util.function.Function;

/**
 * Something that the user is working on, such as the active object. Operators read it with {@link
 * Context#get}, and their callers can override it with {@link Context#with}.
 *
 * @param name tells it from all others, and starts its paths
 * @param source finds the value when it is not overridden
 */
public record ContextMember<T>(String name, Function<Context, T> source) {}
