package mortise.swing.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import org.jspecify.annotations.Nullable;

/** Questions and file choosers, over the active window. */
public final class Dialogs {
  private File folder = new File("").getAbsoluteFile();

  /** Asks a question, and returns the position of the answer; -1 if the dialog was closed. */
  public static int ask(String title, String text, String... answers) {
    JTextArea question = PlainText.paragraph();
    question.setText(text);
    question.setSize(UIScale.scale(360), Short.MAX_VALUE);
    question.setPreferredSize(question.getPreferredSize());
    Object[] buttons = Stream.of(answers).map(PlainText::line).toArray();
    return JOptionPane.showOptionDialog(
        activeWindow(),
        question,
        title,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.QUESTION_MESSAGE,
        null,
        buttons,
        buttons[0]);
  }

  /**
   * Asks for what a path property names. Its default is the name offered for a file to write, and
   * gives the ending for a name with none.
   */
  public Optional<Path> choose(String title, Property<?> property) {
    boolean output = property.has(PropertyInfo.Flag.OUTPUT_PATH);
    String offered = output ? property.defaultValue().toString() : "";
    var chooser = new JFileChooser(folder);
    chooser.setFileSelectionMode(
        property.has(PropertyInfo.Flag.FOLDER_PATH)
            ? JFileChooser.DIRECTORIES_ONLY
            : output ? JFileChooser.FILES_ONLY : JFileChooser.FILES_AND_DIRECTORIES);
    if (!offered.isEmpty()) {
      chooser.setSelectedFile(new File(folder, offered));
    }
    while (chooser.showDialog(activeWindow(), PlainText.line(title))
        == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory();
      File file = chooser.getSelectedFile();
      if (offered.contains(".") && !file.getName().contains(".")) {
        file = new File(file.getPath() + offered.substring(offered.lastIndexOf('.')));
      }
      if (!output
          || !file.exists()
          || ask(title, file.getName() + " exists. Replace it?", "Replace", "Cancel") == 0) {
        return Optional.of(file.toPath());
      }
    }
    return Optional.empty();
  }

  private static java.awt.@Nullable Window activeWindow() {
    // A dialog that has just closed may still count as active.
    java.awt.Window window =
        KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
    while (window != null && !(window instanceof JFrame)) {
      window = window.getOwner();
    }
    return window != null
        ? window
        : Stream.of(Frame.getFrames()).filter(Frame::isShowing).findFirst().orElse(null);
  }
}
