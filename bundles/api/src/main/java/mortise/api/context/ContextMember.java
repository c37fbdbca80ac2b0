package mortise.api.context;

import java.util.function.Function;

/**
 * Something that the user is working on, such as the active object. Operators read it with {@link
 * Context#get}, and their callers can override it with {@link Context#with}.
 *
 * @param name a name that no other member has. If {@link ContextMembers} offers the member, paths
 *     can start with this name.
 * @param source computes the value when the member is not overridden
 */
public record ContextMember<T>(String name, Function<Context, T> source) {}
