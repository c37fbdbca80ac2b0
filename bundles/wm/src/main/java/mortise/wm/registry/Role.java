package mortise.wm.registry;

import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.ContextMembers;
import mortise.api.context.DocumentTemplate;
import mortise.api.context.Handler;
import mortise.api.context.On;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Macro;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.GroupType;
import mortise.api.property.PropertyGroup;
import mortise.api.ui.Append;
import mortise.api.ui.CanvasEditor;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.api.ui.Overlay;
import mortise.api.ui.OverlayType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.api.ui.Tool;
import mortise.api.ui.ToolType;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** A kind of contribution: its service interface, and the service properties that describe it. */
public final class Role<T> {
  public static final Role<Operator> OPERATOR =
      new Role<>(Operator.class, "operator", OperatorType.class, OperatorType.PREFIX_);
  public static final Role<Panel> PANEL =
      new Role<>(Panel.class, "panel", PanelType.class, PanelType.PREFIX_);
  public static final Role<Menu> MENU =
      new Role<>(Menu.class, "menu", MenuType.class, MenuType.PREFIX_);
  public static final Role<Editor> EDITOR =
      new Role<>(Editor.class, "editor", EditorType.class, EditorType.PREFIX_);
  public static final Role<PropertyGroup> GROUP =
      new Role<>(PropertyGroup.class, "property group", GroupType.class, GroupType.PREFIX_);
  public static final Role<DrawFunction> DRAW_FUNCTION =
      new Role<>(DrawFunction.class, "draw function", Append.class, Append.PREFIX_);
  public static final Role<AddonPreferences> PREFERENCES =
      new Role<>(AddonPreferences.class, "preferences", null, "");
  public static final Role<KeymapItems> KEYMAP_ITEMS =
      new Role<>(KeymapItems.class, "keymap items", null, "");
  public static final Role<DocumentTemplate> TEMPLATE =
      new Role<>(DocumentTemplate.class, "document template", null, "");
  public static final Role<Handler> HANDLER =
      new Role<>(Handler.class, "handler", On.class, On.PREFIX_);
  public static final Role<ContextMembers> CONTEXT_MEMBERS =
      new Role<>(ContextMembers.class, "context members", null, "");
  public static final Role<ListRows> LIST =
      new Role<>(ListRows.class, "list", ListType.class, ListType.PREFIX_);
  public static final Role<Overlay> OVERLAY =
      new Role<>(Overlay.class, "overlay", OverlayType.class, OverlayType.PREFIX_);

  public static final Role<Tool> TOOL =
      new Role<>(Tool.class, "tool", ToolType.class, ToolType.PREFIX_);

  static final List<Role<?>> ALL =
      List.of(
          OPERATOR,
          PANEL,
          MENU,
          EDITOR,
          GROUP,
          DRAW_FUNCTION,
          PREFERENCES,
          KEYMAP_ITEMS,
          TEMPLATE,
          HANDLER,
          CONTEXT_MEMBERS,
          LIST,
          OVERLAY,
          TOOL);

  private static final Map<String, Role<?>> BY_INTERFACE = new HashMap<>();

  static {
    for (Role<?> role : ALL) {
      for (String name : role.interfaces()) {
        BY_INTERFACE.put(name, role);
      }
    }
  }

  final Class<T> service;
  final String noun;
  final @Nullable Class<? extends Annotation> annotation;
  final String prefix;
  private final Map<String, String> keys = new ConcurrentHashMap<>();

  private Role(
      Class<T> service,
      String noun,
      @Nullable Class<? extends Annotation> annotation,
      String prefix) {
    this.service = service;
    this.noun = noun;
    this.annotation = annotation;
    this.prefix = prefix;
  }

  /**
   * Finds a role's interface that a component should be registered under, judging by its class or
   * annotations, but is not. Declarative Services registers only the interfaces that a class
   * implements directly, not those that it inherits.
   */
  public static Optional<String> unoffered(
      Class<?> type, Set<String> propertyNames, List<String> services) {
    return ALL.stream()
        .filter(
            role -> role.annotation != null && Collections.disjoint(services, role.interfaces()))
        .filter(
            role ->
                (role.equals(OPERATOR) && Operator.class.isAssignableFrom(type))
                    || propertyNames.stream().anyMatch(name -> name.startsWith(role.prefix)))
        .map(role -> role.service.getSimpleName())
        .findFirst();
  }

  /** Returns the role of a service that is registered under this interface name, or null. */
  static @Nullable Role<?> offeredAs(String name) {
    return BY_INTERFACE.get(name);
  }

  /** Returns the name of the service property that holds an element of the role's annotation. */
  String key(String element) {
    String key = keys.get(element);
    return key != null ? key : keys.computeIfAbsent(element, prefix::concat);
  }

  Filter filter() {
    try {
      return FrameworkUtil.createFilter(
          "(|(objectClass=" + String.join(")(objectClass=", interfaces()) + "))");
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** The names under which a service in this role may be registered. */
  List<String> interfaces() {
    if (service.equals(Editor.class)) {
      return List.of(Editor.class.getName(), CanvasEditor.class.getName());
    }
    return service.equals(Operator.class)
        ? List.of(Operator.class.getName(), SimpleOperator.class.getName(), Macro.class.getName())
        : List.of(service.getName());
  }
}
