package mortise.lint;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * An annotation processor that reports what the {@link ContributionChecks} find as compile errors.
 */
public final class ContributionLint extends AbstractProcessor {
  private @Nullable ContributionChecks checks;

  /** The compiler calls this constructor. */
  public ContributionLint() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (checks == null) {
      checks =
          new ContributionChecks(
              processingEnv.getElementUtils(),
              processingEnv.getTypeUtils(),
              (element, message) ->
                  processingEnv
                      .getMessager()
                      .printMessage(Diagnostic.Kind.ERROR, message, element));
    }
    ElementFilter.typesIn(round.getRootElements()).forEach(checks::visit);
    return false;
  }
}
