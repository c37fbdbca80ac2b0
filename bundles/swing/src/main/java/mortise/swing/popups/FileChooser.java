package mortise.swing.popups;

import java.awt.Dimension;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.filechooser.FileView;
import mortise.api.property.PropertyInfo;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.swing.widgets.TextEditing;
import mortise.wm.model.FileRequest;
import org.jspecify.annotations.Nullable;

/** Asks the user for files and folders. Each request starts in the folder of the last choice. */
public final class FileChooser {
  private File folder = new File("").getAbsoluteFile();

  private final List<ChooserOptions> open = new ArrayList<>();

  /** Returns the chosen paths; none if the user cancels. */
  public List<Path> choose(
      FileRequest request, ChooserOptions options, java.awt.@Nullable Window over) {
    JFileChooser chooser = chooserFor(request);
    open.add(options);
    try {
      options.attachTo(chooser);
      while (chooser.showDialog(over, null) == JFileChooser.APPROVE_OPTION) {
        folder = chooser.getCurrentDirectory();
        if (request.several()) {
          return Stream.of(chooser.getSelectedFiles()).map(File::toPath).toList();
        }
        boolean output = request.purpose() == PropertyInfo.Flag.OUTPUT_PATH;
        File file =
            output ? withEnding(chooser.getSelectedFile(), request) : chooser.getSelectedFile();
        if (!output || !file.exists() || mayReplace(file, request, over)) {
          return List.of(file.toPath());
        }
      }
      return List.of();
    } finally {
      open.remove(options);
      options.detach();
    }
  }

  /** Draws the options of the open choosers again. */
  public void redraw() {
    List.copyOf(open).forEach(ChooserOptions::redraw);
  }

  private static File withEnding(File file, FileRequest request) {
    String[] endings = endingsOf(request);
    return endings.length == 0 || file.getName().contains(".")
        ? file
        : new File(file.getPath() + "." + endings[0]);
  }

  private static boolean mayReplace(
      File file, FileRequest request, java.awt.@Nullable Window over) {
    Object[] answers = {"Replace", "Cancel"};
    return JOptionPane.showOptionDialog(
            over,
            PlainText.line(file.getName() + " exists. Replace it?"),
            request.title(),
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            answers,
            answers[0])
        == 0;
  }

  private JFileChooser chooserFor(FileRequest request) {
    var chooser =
        new JFileChooser(folder) {
          @Override
          public void approveSelection() {
            // A value that is still being typed counts. If it is refused, the chooser stays open.
            if (TextEditing.commitFocused()) {
              super.approveSelection();
            }
          }
        };
    chooser.setDialogTitle(PlainText.line(request.title()));
    chooser.setApproveButtonText(PlainText.line(request.action()));
    chooser.setMultiSelectionEnabled(request.several());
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
