package mortise.scripting;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import mortise.api.operator.Call;
import mortise.base.SourceErrors;
import mortise.wm.call.Calls;
import mortise.wm.call.OperatorCatalog;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.model.Batch;
import mortise.wm.model.TextPage;
import mortise.wm.state.InstalledAddons;

/**
 * Runs a text: saves it, runs or installs it according to its language, and marks the lines that
 * failed.
 */
record TextRunner(
    OpenTexts texts,
    MainLoop loop,
    Reports reports,
    InstalledAddons addons,
    OperatorCatalog operators,
    Calls calls) {
  CompletableFuture<?> run(OpenText text) {
    text.reloadIfChanged();
    text.save();
    String contentAtStart = text.content();
    reports.transcript().add(TextPage.Tone.TYPED, "> " + text.name());
    return CompletableFuture.completedFuture(true)
        .thenCompose(saved -> calls.run(callFor(text)))
        .whenCompleteAsync(
            (result, failure) -> {
              if (text.content().equals(contentAtStart)) {
                text.errors = failure == null ? Map.of() : errorsIn(text, failure);
              }
              texts.changed();
            },
            loop);
  }

  private Call callFor(OpenText text) {
    if (text.language().equals("java")) {
      // A file of a linked add-on is built together with the add-on's other files.
      return addons.all().stream()
          .filter(addon -> !addon.source().isEmpty() && text.file.startsWith(addon.source()))
          .findFirst()
          .map(addon -> Call.of("addon.reload").set("id", addon.id()))
          .orElse(Call.of("addon.install").set("path", text.file.toString()));
    }
    return text.language().equals("groovy")
            || !(text.language().equals("txt") || operators.looksLikeCommands(text.content()))
        ? Call.of(RunScript.ID).set(RunScript.NAME, text.name()).set(RunScript.CODE, text.content())
        : Call.of(Batch.OPERATOR).set("label", text.name()).set("commands", text.content());
  }

  /**
   * Finds the failure's errors in this text, by line. When an add-on compiles and then fails to
   * start, only the message names the line.
   */
  private static Map<Integer, String> errorsIn(OpenText text, Throwable failure) {
    var errors = new TreeMap<Integer, String>();
    SourceErrors.in(failure).stream()
        .filter(entry -> entry.file().isEmpty() || ("/" + entry.file()).endsWith("/" + text.name()))
        .forEach(
            entry ->
                errors.merge(entry.line(), entry.message(), (one, other) -> one + "; " + other));
    String message =
        String.valueOf(Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
    Pattern.compile("\\(" + Pattern.quote(text.name()) + ":(\\d{1,9})\\)")
        .matcher(message)
        .results()
        .forEach(place -> errors.putIfAbsent(Integer.valueOf(place.group(1)), message));
    return errors;
  }
}
