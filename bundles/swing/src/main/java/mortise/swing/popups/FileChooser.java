package mortise.swing.popups;

import java.awt.Dimension;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.filechooser.FileView;
import mortise.api.property.PropertyInfo;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.wm.model.FileRequest;
import org.jspecify.annotations.Nullable;

/** Asks the user for files and folders. Each request starts in the folder of the last choice. */
public final class FileChooser {
  private File folder = new File("").getAbsoluteFile();

  /**
   * Returns the chosen path; empty if the user cancels. If the name of an output file has no
   * extension, the request's first extension is added.
   */
  public Optional<Path> choose(FileRequest request, java.awt.@Nullable Window over) {
    boolean output = request.purpose() == PropertyInfo.Flag.OUTPUT_PATH;
    JFileChooser chooser = chooserFor(request);
    String title = PlainText.line(request.title());
    while (chooser.showDialog(over, title) == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory();
      File file = chooser.getSelectedFile();
      if (output && !request.endings().isEmpty() && !file.getName().contains(".")) {
        file = new File(file.getPath() + "." + endingsOf(request)[0]);
      }
      Object[] answers = {"Replace", "Cancel"};
      if (!output
          || !file.exists()
          || JOptionPane.showOptionDialog(
                  over,
                  PlainText.line(file.getName() + " exists. Replace it?"),
                  request.title(),
                  JOptionPane.DEFAULT_OPTION,
                  JOptionPane.QUESTION_MESSAGE,
                  null,
                  answers,
                  answers[0])
              == 0) {
        return Optional.of(file.toPath());
      }
    }
    return Optional.empty();
  }

  private JFileChooser chooserFor(FileRequest request) {
    var chooser = new JFileChooser(folder);
    chooser.setPreferredSize(new Dimension(Theme.px(640), Theme.px(400)));
    chooser.setFileSelectionMode(
        switch (request.purpose()) {
          case FOLDER_PATH -> JFileChooser.DIRECTORIES_ONLY;
          case FILE_PATH ->
              request.endings().contains("/")
                  ? JFileChooser.FILES_AND_DIRECTORIES
                  : JFileChooser.FILES_ONLY;
          default -> JFileChooser.FILES_ONLY;
        });
    chooser.setFileView(
        new FileView() {
          @Override
          public String getName(File file) {
            return PlainText.line(file.getName().isEmpty() ? file.getPath() : file.getName());
          }
        });
    String[] endings = endingsOf(request);
    if (endings.length > 0) {
      chooser.setFileFilter(
          new FileNameExtensionFilter("*." + String.join(", *.", endings), endings));
    }
    var offered = new File(request.offered());
    if (offered.isDirectory()) {
      chooser.setCurrentDirectory(offered);
    } else if (!request.offered().isEmpty()) {
      chooser.setSelectedFile(offered.isAbsolute() ? offered : new File(folder, request.offered()));
    }
    return chooser;
  }

  private static String[] endingsOf(FileRequest request) {
    return request.endings().stream()
        .map(ending -> ending.replaceFirst("^\\*?\\.|^/$", ""))
        .filter(ending -> !ending.isEmpty())
        .toArray(String[]::new);
  }
}
