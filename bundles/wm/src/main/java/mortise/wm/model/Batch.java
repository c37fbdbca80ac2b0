package mortise.wm.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.SourceErrors;

/** Commands, one on each line, that run as one undo step. */
public record Batch(List<Call> calls) {
  /** The id of the operator that runs a batch. */
  public static final String OPERATOR = "wm.batch";

  private static final String COMMANDS = "commands";

  /** Parses one command from each line. If the text has several lines, an error names the line. */
  public static Batch parse(String text) {
    List<String> lines = text.lines().toList();
    var calls = new ArrayList<Call>();
    for (int at = 0; at < lines.size(); at++) {
      try {
        CommandText.parse(lines.get(at)).ifPresent(calls::add);
      } catch (MortiseException e) {
        throw lines.size() == 1 ? e : failure("Line " + (at + 1) + ": ", at + 1, e);
      }
    }
    if (calls.isEmpty()) {
      throw new MortiseException("There is no command to run.");
    }
    return new Batch(List.copyOf(calls));
  }

  /**
   * Wraps the failure of one command in an exception that names the command's line in the text.
   *
   * @param command the command's index from 0, not counting blank lines and comments
   */
  public static MortiseException failure(
      String label, String text, int command, MortiseException cause) {
    List<String> lines = text.lines().toList();
    int line =
        IntStream.range(0, lines.size())
                .filter(at -> CommandText.parse(lines.get(at)).isPresent())
                .skip(command)
                .findFirst()
                .orElseThrow()
            + 1;
    return failure(label + ", line " + line + ": ", line, cause);
  }

  private static MortiseException failure(String place, int line, MortiseException cause) {
    var errors = new SourceErrors(List.of(new SourceErrors.Entry("", line, cause.getMessage())));
    var failure = new MortiseException(place + cause.getMessage(), errors);
    failure.addSuppressed(cause);
    return failure;
  }

  /**
   * If the call is a batch of one command, returns that command with the batch's other arguments
   * added. Returns any other call unchanged.
   */
  public static Call unwrap(Call call) {
    if (!call.operator().equals(OPERATOR)
        || !(call.arguments().get(COMMANDS) instanceof String text)) {
      return call;
    }
    List<Call> calls = parse(text).calls();
    var others = new LinkedHashMap<>(call.arguments());
    others.remove(COMMANDS);
    return calls.size() == 1 ? calls.get(0).setAll(others) : call;
  }

  /**
   * Returns one call that runs all the commands. For a single command, that is the command itself.
   */
  public Call toCall(String label) {
    return calls.size() == 1
        ? calls.get(0)
        : Call.of(OPERATOR).set("label", label).set(COMMANDS, text());
  }

  public String text() {
    return calls.stream().map(CommandText::format).collect(joining("\n"));
  }
}
