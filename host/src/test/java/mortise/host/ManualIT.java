package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Installs the manual's add-ons and runs its scripts, page by page. */
class ManualIT extends OnEmptyProfile {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(java|mortise)\n(.*?)^```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^([^#\n].*)\n((?:# (?:prints|fails:) .*\n)*)");
  private static final String PRINTS = "# prints ";
  private static final String FAILS = "# fails: ";

  @Override
  boolean hasDefaults() {
    return true;
  }

  static Stream<Path> pages() {
    Path docs = Checkout.ROOT.resolve("docs");
    return Disk.filesIn(docs).stream()
        .filter(name -> name.endsWith(".md"))
        .map(docs::resolve)
        .filter(page -> BLOCK.matcher(Disk.read(page)).find());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesDoWhatThePageSays(Path page) {
    for (MatchResult block : BLOCK.matcher(Disk.read(page)).results().toList()) {
      if (block.group(1).equals("java")) {
        host.install(write("Example.java", block.group(2)));
      } else {
        COMMAND
            .matcher(block.group(2))
            .results()
            .forEach(command -> check(command.group(1), command.group(2)));
      }
    }
  }

  private void check(String command, String outcome) {
    if (outcome.startsWith(FAILS)) {
      assertThat(host.refusal(command)).contains(outcome.substring(FAILS.length()).strip());
    } else {
      assertThat(host.run(command))
          .as(command)
          .isEqualTo(outcome.lines().map(line -> line.substring(PRINTS.length())).toList());
    }
  }
}
