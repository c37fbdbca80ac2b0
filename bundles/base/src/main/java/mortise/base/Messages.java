package mortise.base;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The phrases that error messages share. */
public final class Messages {
  private static final int MAX_QUOTED = 200;
  private static final int MAX_LISTED = 8;
  private static final Pattern LINE_BREAK = Pattern.compile("\\R\\h*+");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Messages() {}

  /** The user's text in quotes, shortened so that it cannot bury the message around it. */
  public static String quote(Object text) {
    String whole = text.toString();
    return '"'
        + (whole.length() > MAX_QUOTED ? whole.substring(0, MAX_QUOTED) + "..." : whole)
        + '"';
  }

  /** Returns the text on one line, without control characters that a terminal would act on. */
  public static String oneLine(String text) {
    return CONTROL.matcher(LINE_BREAK.matcher(text.strip()).replaceAll(" ")).replaceAll(" ");
  }

  /**
   * Returns a sentence, with a leading space, that suggests the known name closest to a wrong one.
   * If no name is close and only a few are known, the sentence lists them. Otherwise the result is
   * empty.
   */
  public static String suggest(String wrong, Collection<String> known) {
    String near = didYouMean(wrong, known);
    if (!near.isEmpty() || known.isEmpty() || known.size() > MAX_LISTED) {
      return near;
    }
    return known.stream().map(Messages::quote).collect(joining(", ", " Known: ", "."));
  }

  /** Why a file could not be read or written, without the exception's class name. */
  public static String cause(IOException failure) {
    if (!(failure instanceof FileSystemException problem)) {
      return Objects.requireNonNullElse(failure.getMessage(), "input or output failed");
    }
    String file = Objects.requireNonNullElse(problem.getFile(), "the file");
    if (problem instanceof NoSuchFileException) {
      return file + " does not exist";
    }
    if (problem instanceof AccessDeniedException) {
      return "access to " + file + " is denied";
    }
    if (problem instanceof FileAlreadyExistsException) {
      return file + " is in the way";
    }
    return file + ": " + Objects.requireNonNullElse(problem.getReason(), "not usable");
  }

  /**
   * Says that Java has run out of memory and how to give it more, as a clause with no full stop.
   */
  public static String outOfMemory(OutOfMemoryError error) {
    String kind = String.valueOf(error.getMessage());
    return kind.contains("heap") || kind.contains("GC overhead")
        ? heapTooSmall()
        : "Java is out of memory (" + kind + ")";
  }

  /** Says that the heap is too small and how to enlarge it, as a clause with no full stop. */
  public static String heapTooSmall() {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return "it needs more than the "
        + mebibytes
        + " MiB of memory that Java may use. Raise that limit with -Xmx, as in JAVA_OPTS=-Xmx"
        + (mebibytes / 512 + 1)
        + "g";
  }

  /** Says that a file is missing, and suggests a file with a similar name in the same folder. */
  public static String noSuchFile(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    String[] neighbours = folder == null ? null : folder.toFile().list();
    return "There is no file "
        + quote(file)
        + "."
        + (neighbours == null
            ? ""
            : didYouMean(absolute.getFileName().toString(), List.of(neighbours)));
  }

  /** Writes a text so that it can be pasted into a shell as one argument. */
  public static String forShell(String text) {
    if (FileNames.WINDOWS) {
      return text.matches("[\\w.:/\\\\-]+") ? text : '"' + text + '"';
    }
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  private static String didYouMean(String wrong, Collection<String> known) {
    if (wrong.isEmpty() || wrong.length() > MAX_QUOTED) {
      return "";
    }
    String typed = wrong.toLowerCase(Locale.ROOT);
    String best = "";
    int least = Math.max(2, typed.length() / 3) + 1;
    for (String name : new TreeSet<>(known)) {
      String candidate = name.toLowerCase(Locale.ROOT);
      boolean part = typed.length() > 2 && candidate.contains(typed);
      int edits = Math.min(distance(typed, candidate), part ? 2 : Integer.MAX_VALUE);
      if (edits < least && edits < Math.max(typed.length(), candidate.length())) {
        least = edits;
        best = " Did you mean " + quote(name) + "?";
      }
    }
    return best;
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
