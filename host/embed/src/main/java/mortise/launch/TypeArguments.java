package mortise.launch;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes types as source, as a class that implements an interface sees them. The class has the same
 * type parameters as the interface.
 */
final class TypeArguments {
  private final Class<?> implemented;
  private final Map<Type, String> variables = new HashMap<>();

  TypeArguments(Class<?> implemented) {
    this.implemented = implemented;

    addInherited(implemented);
  }

  /** What follows the name of the class in its declaration. */
  String declaration() {
    return variablesOf(implemented)
        + "implements "
        + nameOf(implemented)
        + argumentsOf(implemented.getTypeParameters());
  }

  /** The type parameters of a class or method with a space after them, or nothing. */
  String variablesOf(GenericDeclaration declaration) {
    return declaration.getTypeParameters().length == 0
        ? ""
        : Stream.of(declaration.getTypeParameters())
            .map(variable -> variable.getName() + boundsOf(variable.getBounds()))
            .collect(joining(", ", "<", "> "));
  }

  String nameOf(Type type) {
    if (type instanceof Class<?> plain) {
      return plain.getCanonicalName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
    }
    if (type instanceof ParameterizedType generic) {
      return nameOf(generic.getRawType()) + argumentsOf(generic.getActualTypeArguments());
    }
    if (type instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? "? super " + nameOf(wildcard.getLowerBounds()[0])
          : "?" + boundsOf(wildcard.getUpperBounds());
    }
    return type instanceof GenericArrayType array
        ? nameOf(array.getGenericComponentType()) + "[]"
        : variables.getOrDefault(type, type.getTypeName());
  }

  private void addInherited(Class<?> type) {
    for (Type parent : type.getGenericInterfaces()) {
      if (parent instanceof ParameterizedType generic
          && generic.getRawType() instanceof Class<?> raw) {
        for (int at = 0; at < raw.getTypeParameters().length; at++) {
          variables.put(raw.getTypeParameters()[at], nameOf(generic.getActualTypeArguments()[at]));
        }
      }
    }
    Stream.of(type.getInterfaces()).forEach(this::addInherited);
  }

  private String argumentsOf(Type[] arguments) {
    return arguments.length == 0
        ? ""
        : Stream.of(arguments).map(this::nameOf).collect(joining(", ", "<", ">"));
  }

  private String boundsOf(Type[] bounds) {
    return bounds[0].equals(Object.class)
        ? ""
        : Stream.of(bounds).map(this::nameOf).collect(joining(" & ", " extends ", ""));
  }
}
