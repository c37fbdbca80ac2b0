package mortise.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * {@code mortise completion}: prints a script for a shell. At each Tab, that script runs this
 * command again with the words typed so far, and the command prints their completions.
 */
@Command(
    name = "completion",
    description = "Print what makes a shell complete commands, options, operators and add-ons.",
    footer =
        "%nbash, zsh:  source <(mortise completion bash)%nfish:       mortise completion fish | source")
final class CompletionCommand implements Callable<Integer> {
  /** The supported shells. Each script falls back on file names when there is no completion. */
  enum Shell {
    BASH,
    ZSH,
    FISH;

    String script() {
      return switch (this) {
        case BASH ->
            """
            _mortise() {
              local word
              COMPREPLY=()
              while IFS= read -r word; do COMPREPLY+=("$word"); done < <(
                "${COMP_WORDS[0]/#\\~/$HOME}" completion bash -- "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
              case ${COMP_WORDS[COMP_CWORD]} in [\\"\\']*) compopt -o nospace 2>/dev/null ;; esac
            }
            complete -o default -F _mortise mortise""";
        case ZSH ->
            """
            _mortise() {
              local -a found
              found=(${(f)"$(${~words[1]} completion zsh -- "${(@)words[2,CURRENT]}" 2>/dev/null)"})
              if (( $#found )); then compadd -- $found; else _files; fi
            }
            compdef _mortise mortise""";
        case FISH ->
            """
            function __mortise
              set -l words (commandline -opc)
              set -l typed (commandline -ct)
              $words[1] completion fish -- $words[2..-1] "$typed" 2>/dev/null
            end
            complete -c mortise -a '(__mortise)'""";
      };
    }
  }

  private final Terminal terminal;

  @Spec @Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "bash|zsh|fish", arity = "0..1")
  Shell shell = Shell.BASH;

  @Parameters(index = "1..*", hidden = true)
  List<String> words = new ArrayList<>();

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (words.isEmpty()) {
      terminal.print(shell.script());
    } else {
      String typed = words.get(words.size() - 1).replaceFirst("^[\"']", "");
      completions(words.subList(0, words.size() - 1), typed)
          .filter(completion -> completion.startsWith(typed))
          .distinct()
          .sorted()
          .forEach(terminal::print);
    }
    return ExitCode.OK;
  }

  private Stream<String> completions(List<String> before, String typed) {
    CommandSpec command = requireNonNull(spec).root();
    for (String word : before) {
      command =
          command.subcommands().containsKey(word)
              ? requireNonNull(command.subcommands().get(word)).getCommandSpec()
              : command;
    }
    if (typed.startsWith("-")) {
      return command.optionsMap().keySet().stream();
    }
    if (command.name().equals("ops")
        || (command.name().equals("run") && before.get(before.size() - 1).equals("-e"))) {
      // While the first word is being typed, keep only the completions that are operator ids.
      return completionsFromHost("", typed)
          .filter(line -> typed.contains(" ") || (line.endsWith(" ") && line.contains(".")))
          .map(String::stripTrailing);
    }
    Optional<CommandLine.Model.PositionalParamSpec> first =
        command.positionalParameters().stream().findFirst();
    if (command.qualifiedName().startsWith("mortise addon ")
        && !command.name().equals("new")
        && first.filter(parameter -> parameter.paramLabel().equals("ID")).isPresent()) {
      return completionsFromHost("addon.enable id=", typed);
    }
    Stream<String> choices =
        first.filter(parameter -> parameter.type().isEnum()).stream()
            .flatMap(parameter -> Stream.of(parameter.paramLabel().split("\\|", -1)));
    return Stream.concat(command.subcommands().keySet().stream(), choices);
  }

  /** Starts a host, and returns its completions for a command line. */
  private Stream<String> completionsFromHost(String start, String typed) {
    return terminal.printedBy("wm.complete", Map.of("line", start + typed)).stream()
        .map(line -> line.substring(start.length()));
  }
}
