package mortise.lint;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Finds the mistakes that would keep a contribution from appearing. One instance checks one add-on.
 */
public final class ContributionChecks {
  private static final String COMPONENT = "org.osgi.service.component.annotations.Component";
  private static final String API = "mortise.api.";
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_]++(?:[.-][A-Za-z0-9_]++)*+");

  /** For each annotation of the API, the interface that an annotated class must implement. */
  private static final Map<String, String> ROLE_BY_ANNOTATION =
      Map.ofEntries(
          Map.entry("operator.OperatorType", "operator.Operator"),
          Map.entry("ui.PanelType", "ui.Panel"),
          Map.entry("ui.MenuType", "ui.Menu"),
          Map.entry("ui.EditorType", "ui.Editor"),
          Map.entry("ui.ListType", "ui.ListRows"),
          Map.entry("ui.OverlayType", "ui.Overlay"),
          Map.entry("ui.ToolType", "ui.Tool"),
          Map.entry("property.GroupType", "property.PropertyGroup"),
          Map.entry("context.On", "context.Handler"),
          Map.entry("ui.Append", "ui.DrawFunction"),
          Map.entry("ui.Prepend", "ui.DrawFunction"));

  /**
   * The contribution interfaces that need no annotation. A public class that implements one can
   * only be meant as a contribution.
   */
  private static final List<String> ROLES_WITHOUT_ANNOTATION =
      List.of(
          "addon.AddonPreferences",
          "keymap.KeymapItems",
          "context.DocumentTemplate",
          "context.ContextMembers");

  private static final List<String> ROLES_WITH_PROPERTIES =
      List.of("operator.Operator", "property.PropertyGroup", "addon.AddonPreferences", "ui.Tool");

  private final Map<String, String> ids = new HashMap<>();

  private final Elements elements;
  private final Types types;
  private final BiConsumer<Element, String> errors;

  /**
   * Creates the checks.
   *
   * @param errors is given each mistake, with the element that it lies in
   */
  public ContributionChecks(Elements elements, Types types, BiConsumer<Element, String> errors) {
    this.elements = elements;
    this.types = types;
    this.errors = errors;
  }

  /** Checks a type and the types inside it. */
  public void visit(TypeElement type) {
    if (type.getKind().isClass() && !type.getModifiers().contains(Modifier.ABSTRACT)) {
      check(type);
    }
    ElementFilter.fieldsIn(type.getEnclosedElements()).forEach(field -> checkDeclared(type, field));
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::visit);
  }

  private void check(TypeElement type) {
    var annotations = new LinkedHashMap<String, AnnotationMirror>();
    for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
      // The compiler has a better message for a name that it cannot find.
      if (annotation.getAnnotationType().getKind() == TypeKind.ERROR) {
        return;
      }
      annotations.put(annotation.getAnnotationType().toString().replace(API, ""), annotation);
    }
    boolean component = annotations.containsKey(COMPONENT);
    annotations.keySet().retainAll(ROLE_BY_ANNOTATION.keySet());
    boolean isPublic = type.getModifiers().contains(Modifier.PUBLIC);
    if (annotations.isEmpty()
        && !(isPublic && ROLES_WITHOUT_ANNOTATION.stream().anyMatch(role -> hasRole(type, role)))) {
      return;
    }
    if (!component) {
      report(type, "needs @Component, or the host cannot find it");
    } else if (!isPublic
        || (type.getNestingKind().isNested() && !type.getModifiers().contains(Modifier.STATIC))) {
      report(
          type,
          "must be public"
              + (type.getNestingKind().isNested() ? " and static" : "")
              + ", or the host cannot create it");
    }
    annotations.forEach((name, annotation) -> checkDescription(type, name, annotation));
  }

  private void checkDeclared(TypeElement type, VariableElement field) {
    if (field.asType().getKind() == TypeKind.ERROR
        || field.getAnnotationMirrors().stream()
            .noneMatch(
                annotation ->
                    annotation.getAnnotationType().toString().equals(API + "property.Declared"))) {
      return;
    }
    String subject = "The @Declared field " + field.getSimpleName();
    if (!field.getModifiers().contains(Modifier.STATIC)
        || !types.erasure(field.asType()).toString().endsWith(API + "property.Property")) {
      errors.accept(field, subject + " must be a static Property");
    } else if (type.getKind().isClass()
        && type.getModifiers().contains(Modifier.FINAL)
        && isResolved(type)
        && ROLES_WITH_PROPERTIES.stream().noneMatch(role -> hasRole(type, role))) {
      errors.accept(
          field,
          subject
              + " must lie in the operator, property group, preferences or tool that has the property");
    }
  }

  /** Whether the compiler has found the types that a class extends and implements. */
  private static boolean isResolved(TypeElement type) {
    return type.getInterfaces().stream().noneMatch(named -> named.getKind() == TypeKind.ERROR)
        && type.getSuperclass().getKind() != TypeKind.ERROR;
  }

  private void checkDescription(TypeElement type, String name, AnnotationMirror annotation) {
    String role = requireNonNull(ROLE_BY_ANNOTATION.get(name));
    if (!hasRole(type, role) && isResolved(type)) {
      report(type, "has @" + simpleName(name) + ", so it must implement " + simpleName(role));
    }
    Map<String, String> given = new HashMap<>();
    annotation
        .getElementValues()
        .forEach(
            (element, value) ->
                given.put(element.getSimpleName().toString(), String.valueOf(value.getValue())));
    String id = given.getOrDefault("id", "");
    if (id.isEmpty() || id.equals("<error>")) {
      return;
    }
    if (!ID.matcher(id).matches()) {
      report(type, "needs an id of letters, digits, underscores and dots");
    }
    // Panels and menus share one set of ids. A group's id has to be unique only among the groups
    // with the same owner.
    String holder =
        ids.putIfAbsent(
            role.replace("Menu", "Panel") + " " + given.get("owner") + " " + id, nameOf(type));
    if (holder != null) {
      report(type, "has the id \"" + id + "\", which is taken by " + holder);
    }
  }

  private boolean hasRole(TypeElement type, String role) {
    TypeElement wanted = elements.getTypeElement(API + role);
    return wanted != null && types.isSubtype(types.erasure(type.asType()), wanted.asType());
  }

  private void report(TypeElement type, String rest) {
    errors.accept(type, nameOf(type) + " " + rest);
  }

  private static String nameOf(TypeElement type) {
    return (type.getEnclosingElement() instanceof TypeElement outer ? nameOf(outer) + "." : "")
        + type.getSimpleName();
  }

  private static String simpleName(String name) {
    return name.substring(name.indexOf('.') + 1);
  }
}
