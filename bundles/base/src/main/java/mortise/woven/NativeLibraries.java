package mortise.woven;

import java.io.File;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stands in for the methods that load a native library. The JVM gives a library's file to one class
 * loader only, and takes it back only after that loader has been collected. So a reloaded add-on,
 * or a second add-on, gets a copy of the file.
 */
public final class NativeLibraries {
  private static final Pattern TAKEN =
      Pattern.compile("(?s)Native Library (.+) already loaded in another classloader");

  /** The files of which each loader has a copy, since loading a library twice must do nothing. */
  private static final Map<ClassLoader, Set<String>> COPIED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private NativeLibraries() {}

  /** Stands in for {@link System#load}. */
  public static void load(String file, Lookup caller) throws Throwable {
    loadOrCopy("load", file, caller);
  }

  /** Stands in for {@link Runtime#load}. */
  public static void load(Runtime runtime, String file, Lookup caller) throws Throwable {
    load(file, caller);
  }

  /** Stands in for {@link System#loadLibrary}. */
  public static void loadLibrary(String name, Lookup caller) throws Throwable {
    loadOrCopy("loadLibrary", name, caller);
  }

  /** Stands in for {@link Runtime#loadLibrary}. */
  public static void loadLibrary(Runtime runtime, String name, Lookup caller) throws Throwable {
    loadLibrary(name, caller);
  }

  private static void loadOrCopy(String method, String argument, Lookup caller) throws Throwable {
    try {
      callAs(caller, method, argument);
    } catch (UnsatisfiedLinkError e) {
      Matcher taken = TAKEN.matcher(String.valueOf(e.getMessage()));
      if (!taken.matches()) {
        throw e;
      }
      Set<String> copied =
          COPIED.computeIfAbsent(
              caller.lookupClass().getClassLoader(), loader -> ConcurrentHashMap.newKeySet());
      if (!copied.contains(taken.group(1))) {
        loadCopy(Path.of(taken.group(1)), caller);
        copied.add(taken.group(1));
      }
    }
  }

  private static void loadCopy(Path library, Lookup caller) throws Throwable {
    Path folder = Files.createTempDirectory("mortise-native");
    Path copy = folder.resolve(library.getFileName());
    try {
      callAs(caller, "load", Files.copy(library, copy).toString());
    } finally {
      // Windows does not delete a library that is loaded.
      for (File file : List.of(copy.toFile(), folder.toFile())) {
        if (!file.delete()) {
          file.deleteOnExit();
        }
      }
    }
  }

  /** A library belongs to the loader of the class that asks for it. */
  private static void callAs(Lookup caller, String method, String argument) throws Throwable {
    caller
        .findStatic(System.class, method, MethodType.methodType(void.class, String.class))
        .invoke(argument);
  }
}
