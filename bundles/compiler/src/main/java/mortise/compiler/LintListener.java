package mortise.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import mortise.lint.ContributionChecks;

/**
 * Runs the {@link ContributionChecks} before javac analyses the first class. As an annotation
 * processor they would make javac enter every source twice.
 */
final class LintListener implements TaskListener {
  private final JavacTask task;
  private final Runnable afterChecks;
  private final List<CompilationUnitTree> unchecked = new ArrayList<>();

  private LintListener(JavacTask task, Runnable afterChecks) {
    this.task = task;
    this.afterChecks = afterChecks;
  }

  static void addTo(JavaCompiler.CompilationTask task, Runnable afterChecks) {
    var javac = (JavacTask) task;
    javac.addTaskListener(new LintListener(javac, afterChecks));
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      unchecked.add(event.getCompilationUnit());
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && !unchecked.isEmpty()) {
      var checks = new ContributionChecks(task.getElements(), task.getTypes(), this::report);
      for (CompilationUnitTree unit : unchecked) {
        for (Tree declaration : unit.getTypeDecls()) {
          if (Trees.instance(task).getElement(new TreePath(new TreePath(unit), declaration))
              instanceof TypeElement type) {
            checks.visit(type);
          }
        }
      }
      unchecked.clear();
      afterChecks.run();
    }
  }

  private void report(Element element, String message) {
    Trees trees = Trees.instance(task);
    TreePath path = trees.getPath(element);
    trees.printMessage(Diagnostic.Kind.ERROR, message, path.getLeaf(), path.getCompilationUnit());
  }
}
