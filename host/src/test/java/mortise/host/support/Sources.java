package mortise.host.support;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** Java source for add-ons. */
public final class Sources {
  private static final String IMPORTS =
      Stream.of("addon", "context", "keymap", "operator", "property", "scene", "ui", "viewport")
              .map(name -> "import mortise.api." + name + ".*; ")
              .collect(joining())
          + "import java.time.*; import java.util.*;  import org.osgi.service.component.annotations.*; ";

  private Sources() {}

  public static String counter() {
    return Disk.read(Checkout.COUNTER_SOURCE);
  }

  /** The Counter example, edited to add this much more with each bump. */
  public static String counterPlus(int extra) {
    return counter().replace("step * args.get(TIMES)", "step * args.get(TIMES) + " + extra);
  }

  public static String addon(String id, String members) {
    return addon(id, "1.0.0", members);
  }

  /** An add-on with its id as its package. Its members start on line 1. */
  public static String addon(String id, String version, String members) {
    return "package %s; %s @Addon(id = \"%s\", version = \"%s\") public class Main { %s }"
        .formatted(id, IMPORTS, id, version, members);
  }

  /** An operator that runs statements and finishes. They see {@code context} and {@code args}. */
  public static String operator(String id, String statements) {
    return operator(id, "", statements);
  }

  public static String operator(String id, String members, String statements) {
    return ("@Component @OperatorType(id = \"%s\", label = \"%s\") public static class %s implements Operator { %s"
            + " public Result execute(Context context, Values args) { if (true) { %s } return Result.FINISHED; } }\n")
        .formatted(id, id, id.replace('.', '_'), members, statements);
  }

  /** The operator {@code ID.say}, which prints the value of an expression. */
  public static String saying(String id, String expression) {
    return operator(id + ".say", "context.print(" + expression + ");");
  }

  /**
   * Members of an add-on that returns its version from {@code Main.word()}, and prints it with the
   * operator {@code ID.say}.
   */
  public static String offering(String id, String version) {
    return "public static String word() { return \"" + version + "\"; }" + saying(id, "word()");
  }

  /** A component that runs statements when its add-on starts. */
  public static String onStart(String statements) {
    return "@Component(immediate = true) public static class Start { @Activate void start() throws Exception { if (true) { "
        + statements
        + " } } }\n";
  }

  /** An expression for whether a file exists. */
  public static String exists(java.nio.file.Path file) {
    return "new java.io.File(" + TestHost.quote(file) + ").exists()";
  }

  /** A sidebar panel on a tab of its own, drawn by statements that see {@code layout}. */
  public static String panel(String id, String statements) {
    return ("@Component @PanelType(id = \"%s\", label = \"%s\", editor = \"view3d\", tab = \"Test\") public static class %s implements Panel {"
            + " public void draw(Context context, Layout layout) { %s } }\n")
        .formatted(id, id, id.replace('.', '_'), statements);
  }

  /** A draw function with an annotation such as {@code @Append("topbar.edit")} and one label. */
  public static String entry(String annotation, String text) {
    return ("@Component %s public static class %s implements DrawFunction {"
            + " public void draw(Context context, Layout layout) { layout.label(\"%s\"); } }\n")
        .formatted(annotation, text, text);
  }

  /** The class {@code Data}, a group at {@code scene.data} with these properties. */
  public static String group(String properties) {
    return "@Component @GroupType(id = \"data\", owner = \"scene\") public static class Data implements PropertyGroup {"
        + declaring(properties)
        + "}\n";
  }

  /** The class {@code Settings}, the add-on's preferences. */
  public static String preferences(String properties) {
    return "@Component public static class Settings implements AddonPreferences {"
        + declaring(properties)
        + "}\n";
  }

  public static String keys(String items) {
    return "@Component public static class Keys implements KeymapItems { public List<KeymapItem> items() { return List.of("
        + items
        + "); } }\n";
  }

  public static String declaring(String properties) {
    return " public List<Property<?>> properties() { return List.of(" + properties + "); } ";
  }

  /**
   * A handler, with the arguments of its {@code @On}. Its statements see {@code context} and {@code
   * trigger}.
   */
  public static String handler(String name, String on, String statements) {
    return "@Component @On(%s) public static class %s implements Handler { public void handle(Context context, Trigger trigger) { %s } }\n"
        .formatted(on, name, statements);
  }

  /** A macro of these calls. */
  public static String macro(String id, String steps) {
    return "@Component @OperatorType(id = \"%s\") public static class %s implements Macro { public List<Call> steps() { return List.of(%s); } }\n"
        .formatted(id, id.replace('.', '_'), steps);
  }

  /**
   * Like {@link #addon}, for an application that has no workbench and exports {@code sample.app}.
   */
  public static String forApplication(String id, String version, String members) {
    return addon(id, version, members)
        .replace("import mortise.api.scene.*;", "import sample.app.*;")
        .replace("import mortise.api.viewport.*;", "import mortise.api.swing.*;");
  }
}
