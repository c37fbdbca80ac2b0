package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.net.URLConnection;
import java.util.List;
import java.util.TimeZone;

/**
 * Loads, on a thread of its own, the classes that the start is going to need. The script that makes
 * the class archive has listed them in the order of their first use. They are not initialised,
 * because two threads that initialise classes in different orders can block each other for good.
 */
final class ClassPreloader extends Thread {
  private final String list;

  private ClassPreloader(String list) {
    super("mortise-preload");
    this.list = list;
    setDaemon(true);
  }

  /** Does nothing if there is no archive, or only one processor. */
  static void begin() {
    String archive = System.getProperty(ClassArchive.PROPERTY);
    if (archive != null && Runtime.getRuntime().availableProcessors() > 1) {
      new ClassPreloader(archive + ".list").start();
    }
  }

  @Override
  public void run() {
    setUpWhatFelixUses();
    try (var names = new BufferedReader(new FileReader(list, UTF_8))) {
      for (String name; (name = names.readLine()) != null; ) {
        load(name);
      }
    } catch (IOException e) {
      // The start is only slower without the list.
    }
  }

  /** Each of these takes some milliseconds the first time. */
  private static void setUpWhatFelixUses() {
    var unused =
        List.of(String.format("%d", 0), URLConnection.getFileNameMap(), TimeZone.getDefault());
  }

  private static void load(String name) {
    try {
      var unused = Class.forName(name, false, ClassPreloader.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      // The list may be that of another version.
    }
  }
}
