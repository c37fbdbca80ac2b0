package mortise.swing.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.io.File;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JRootPane;
import javax.swing.JTextArea;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;

/** Runs a call for the user, after asking what it needs. No transaction is open meanwhile. */
public final class Invocation {
  private static final String LAST_FOLDER = "mortise.lastFolder";

  private Invocation() {}

  /** Runs a call, asking first for any file that it leaves out. */
  public static void run(WindowManager host, Call call, JComponent source) {
    run(host, call, "Choose a File", source);
  }

  static void run(WindowManager host, Widget.Action action, JComponent source) {
    if (action.question().isEmpty() || confirm(action, source)) {
      run(host, action.call(), titleOf(action), source);
    }
    // A tick box has already changed its look, whether or not the call runs.
    host.changed();
  }

  private static void run(WindowManager host, Call call, String title, JComponent source) {
    Call complete = call;
    try {
      for (Property<?> property : host.calls().leftOut(call)) {
        if (property.has(Property.Flag.FILE_PATH)) {
          Optional<File> file = choose(title, source);
          if (file.isEmpty()) {
            return;
          }
          complete = complete.set(property.name(), file.get().getPath());
        }
      }
    } catch (MortiseException e) {
      host.reports().error(e);
      return;
    }
    host.calls().runAndReport(complete);
  }

  private static boolean confirm(Widget.Action action, JComponent source) {
    JTextArea question = PlainText.paragraph();
    question.setText(action.question());
    question.setSize(UIScale.scale(360), Short.MAX_VALUE);
    question.setPreferredSize(question.getPreferredSize());
    Object[] answers = {PlainText.line(titleOf(action)), "Cancel"};
    return JOptionPane.showOptionDialog(
            source.getRootPane(),
            question,
            titleOf(action),
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            answers,
            answers[0])
        == 0;
  }

  private static Optional<File> choose(String title, JComponent source) {
    JRootPane root = source.getRootPane();
    var chooser =
        new JFileChooser(
            root.getClientProperty(LAST_FOLDER) instanceof File last
                ? last
                : new File("").getAbsoluteFile());
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showDialog(root, PlainText.line(title)) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    root.putClientProperty(LAST_FOLDER, chooser.getCurrentDirectory());
    return Optional.of(chooser.getSelectedFile());
  }

  private static String titleOf(Widget.Action action) {
    return action.text().replace("\u2026", "");
  }
}
