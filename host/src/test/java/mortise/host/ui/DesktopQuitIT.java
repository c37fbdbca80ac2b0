package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.desktop.QuitHandler;
import java.awt.desktop.QuitResponse;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JFrame;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Only macOS sends a request to quit, so this test calls the handler as macOS would. */
class DesktopQuitIT extends WindowTestBase {
  @Test
  void aRequestToQuitAsksAboutUnsavedChanges() throws ReflectiveOperationException {
    host.run("object.add name=Mine");
    var answers = new ArrayList<String>();

    handlerFor(driver.find(JFrame.class, "Untitled* \u2013 Mortise"))
        .handleQuitRequestWith(null, recordingIn(answers));
    driver.press("Cancel");

    assertThat(answers).containsExactly("cancel");
    assertThat(host.get("active_object.name")).isEqualTo("Mine");
  }

  private static QuitHandler handlerFor(JFrame window) throws ReflectiveOperationException {
    Constructor<?> constructor =
        Class.forName("mortise.swing.DesktopQuit", true, window.getClass().getClassLoader())
            .getDeclaredConstructor(Supplier.class);
    constructor.setAccessible(true);
    return (QuitHandler) constructor.newInstance((Supplier<JFrame>) () -> window);
  }

  private static QuitResponse recordingIn(List<String> answers) {
    return new QuitResponse() {
      @Override
      public void performQuit() {
        answers.add("quit");
      }

      @Override
      public void cancelQuit() {
        answers.add("cancel");
      }
    };
  }
}
