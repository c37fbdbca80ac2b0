package mortise.compiler;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import mortise.api.addon.Addon;

/**
 * Reads {@code @Addon(libraries)} from source. javac runs a processor before it minds any missing
 * import, so this works while the libraries are not on the class path yet.
 */
final class DeclaredLibraries extends AbstractProcessor {
  private final List<String> coordinates = new ArrayList<>();

  /** A quick test that spares most add-ons a second run of the compiler. */
  static boolean mayBeIn(Collection<String> sources) {
    return sources.stream().anyMatch(text -> text.contains("Addon") && text.contains("libraries"));
  }

  List<String> coordinates() {
    return List.copyOf(coordinates);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Addon.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      round.getElementsAnnotatedWith(annotation).stream()
          .flatMap(type -> type.getAnnotationMirrors().stream())
          .filter(mirror -> mirror.getAnnotationType().asElement().equals(annotation))
          .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
          .filter(element -> element.getKey().getSimpleName().contentEquals("libraries"))
          .flatMap(
              element ->
                  element.getValue().getValue() instanceof List<?> values
                      ? values.stream()
                      : Stream.empty())
          .map(
              value ->
                  String.valueOf(((javax.lang.model.element.AnnotationValue) value).getValue()))
          // javac gives this for a value that it cannot work out, and reports that when it
          // compiles.
          .filter(value -> !value.equals("<error>"))
          .forEach(coordinates::add);
    }
    return false;
  }
}
