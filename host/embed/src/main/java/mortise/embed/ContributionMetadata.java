package mortise.embed;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.ContextMembers;
import mortise.api.context.DocumentTemplate;
import mortise.api.context.Handler;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Macro;
import mortise.api.operator.Operator;
import mortise.api.property.PropertyGroup;
import mortise.api.ui.Append;
import mortise.api.ui.CanvasEditor;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Editor;
import mortise.api.ui.ListRows;
import mortise.api.ui.Menu;
import mortise.api.ui.Overlay;
import mortise.api.ui.Panel;
import mortise.api.ui.Prepend;
import mortise.api.ui.Tool;

/**
 * Works out the service interfaces and properties of a program's own contributions, as bnd does for
 * the components of an add-on.
 */
final class ContributionMetadata {
  private ContributionMetadata() {}

  /** Returns the names of the contribution interfaces under which to register an object. */
  static List<String> rolesOf(Object contribution) {
    var roles =
        new ArrayList<>(
            Stream.of(
                    Operator.class,
                    Panel.class,
                    Menu.class,
                    Editor.class,
                    CanvasEditor.class,
                    PropertyGroup.class,
                    AddonPreferences.class,
                    KeymapItems.class,
                    DocumentTemplate.class,
                    Handler.class,
                    ContextMembers.class,
                    ListRows.class,
                    Overlay.class,
                    Tool.class,
                    Macro.class)
                .filter(role -> role.isInstance(contribution))
                .map(Class::getName)
                .toList());
    Class<?> type = contribution.getClass();
    // Panels and menus also implement DrawFunction, but are registered as one only if they have
    // @Append or @Prepend.
    if (contribution instanceof DrawFunction
        && (roles.isEmpty()
            || type.isAnnotationPresent(Append.class)
            || type.isAnnotationPresent(Prepend.class))) {
      roles.add(DrawFunction.class.getName());
    }
    if (roles.isEmpty()) {
      throw new IllegalArgumentException(
          type.getName()
              + " is no operator, panel or other contribution. Offer a service with \"service\".");
    }
    return roles;
  }

  /** Returns the service properties that correspond to an object's annotations. */
  static Map<String, Object> propertiesOf(Object contribution) {
    var properties = new HashMap<String, Object>();
    properties.put("component.name", contribution.getClass().getName());
    for (Annotation annotation : contribution.getClass().getAnnotations()) {
      Class<?> type = annotation.annotationType();
      if (type.getName().startsWith("mortise.api.")) {
        try {
          String prefix = (String) type.getField("PREFIX_").get(null);
          for (Method element : type.getDeclaredMethods()) {
            String name =
                element.getName().equals("value")
                    ? type.getSimpleName().toLowerCase(Locale.ROOT)
                    : element.getName();
            Object value = element.invoke(annotation);
            properties.put(
                prefix + name,
                value instanceof Object[] several
                    ? Stream.of(several).map(Object::toString).toArray(String[]::new)
                    : value);
          }
        } catch (ReflectiveOperationException e) {
          throw new IllegalArgumentException("Cannot read " + annotation, e);
        }
      }
    }
    return properties;
  }
}
