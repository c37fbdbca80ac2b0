package mortise.launch;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import mortise.base.AddonTemplate;

/**
 * Writes the source of a first add-on for an application. The add-on implements each extension
 * point, and its operator refers to each service.
 */
public record ApplicationTemplate(List<Class<?>> extensionPoints, List<Class<?>> services) {
  private static final Map<Class<?>, String> EMPTY_VALUES =
      Map.of(
          boolean.class,
          "false",
          char.class,
          "' '",
          String.class,
          "\"Hello from $NAME\"",
          Optional.class,
          "java.util.Optional.empty()",
          List.class,
          "List.of()",
          Collection.class,
          "List.of()",
          Iterable.class,
          "List.of()",
          Set.class,
          "java.util.Set.of()",
          Map.class,
          "java.util.Map.of()",
          Stream.class,
          "java.util.stream.Stream.empty()");

  /** The name of the add-on's class, which differs from those of the classes nested in it. */
  String classNameFor(AddonTemplate names) {
    return names.className().endsWith("Extension") || names.className().equals("Reference")
        ? names.className() + "Addon"
        : names.className();
  }

  String sourceFor(AddonTemplate names) {
    var nested = new HashSet<String>();
    return names.fill(
        AddonTemplate.text(ApplicationTemplate.class.getResourceAsStream("Addon.java.txt"))
            .replace("$CLASS", classNameFor(names))
            .replace("$REFERENCES", references())
            .replace(
                "$EXTENSIONS",
                extensionPoints.stream()
                    .map(type -> implementationOf(type, nested))
                    .collect(joining())),
        Map.of());
  }

  private String references() {
    var fields = new HashSet<String>();
    return services.stream()
        .filter(type -> !extensionPoints.contains(type) && Modifier.isPublic(type.getModifiers()))
        .map(
            type ->
                "    @Reference "
                    + type.getCanonicalName()
                    + " "
                    + unique(
                        Character.toLowerCase(type.getSimpleName().charAt(0))
                            + type.getSimpleName().substring(1),
                        fields)
                    + ";\n\n")
        .collect(joining());
  }

  private static String implementationOf(Class<?> type, Set<String> taken) {
    var signatures = new HashSet<String>();
    String methods =
        Stream.of(type.getMethods())
            .filter(
                method ->
                    Modifier.isAbstract(method.getModifiers())
                        && Stream.of(Object.class.getMethods())
                            .noneMatch(
                                inherited -> signatureOf(inherited).equals(signatureOf(method))))
            .sorted(
                Comparator.comparing((Method method) -> !method.getDeclaringClass().equals(type))
                    .thenComparing(Method::getName)
                    .thenComparing(Method::toString))
            .filter(method -> signatures.add(signatureOf(method)))
            .map(method -> stubOf(method, new TypeArguments(type)))
            .collect(joining("\n"));
    return "\n  /** The application calls this. */\n  @Component\n  public static final class "
        + unique(type.getSimpleName() + "Extension", taken)
        + " "
        + new TypeArguments(type).declaration()
        + " {\n"
        + methods
        + "  }\n";
  }

  private static String stubOf(Method method, TypeArguments types) {
    Type[] parameters = method.getGenericParameterTypes();
    Class<?> result = method.getReturnType();
    return "    @Override\n    public "
        + types.variablesOf(method)
        + types.nameOf(method.getGenericReturnType())
        + " "
        + method.getName()
        + IntStream.range(0, parameters.length)
            .mapToObj(
                at -> types.nameOf(parameters[at]) + " " + method.getParameters()[at].getName())
            .collect(joining(", ", "(", ") {"))
        + (result == void.class
            ? ""
            : "\n      return "
                + EMPTY_VALUES.getOrDefault(result, result.isPrimitive() ? "0" : "null")
                + ";\n    ")
        + "}\n";
  }

  private static String signatureOf(Method method) {
    return method.getName() + List.of(method.getParameterTypes());
  }

  private static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; SourceVersion.isKeyword(name) || !taken.add(name); number++) {
      name = wanted + number;
    }
    return name;
  }
}
