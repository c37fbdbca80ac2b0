package mortise.scripting;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import mortise.api.operator.Call;
import mortise.base.SourceErrors;
import mortise.wm.WindowManager;
import mortise.wm.model.Batch;
import mortise.wm.model.TextPage;

/**
 * One press of Run: saves a text, does what its language means, and marks the lines that failed.
 */
record TextRun(Texts texts, Text text) {
  CompletableFuture<?> start() {
    WindowManager host = texts.host;
    text.follow();
    text.save();
    String ran = text.present();
    host.reports().transcript().add(TextPage.Tone.TYPED, "> " + text.name());
    return CompletableFuture.completedFuture(true)
        .thenCompose(saved -> host.calls().run(call()))
        .whenCompleteAsync(
            (result, failure) -> {
              if (text.present().equals(ran)) {
                text.errors = failure == null ? Map.of() : errorsIn(failure);
              }
              texts.changed();
            },
            host.loop());
  }

  private Call call() {
    if (text.language().equals("java")) {
      // A file of a linked add-on is built with the rest of it.
      return texts.host.addons().all().stream()
          .filter(addon -> !addon.source().isEmpty() && text.file.startsWith(addon.source()))
          .findFirst()
          .map(addon -> Call.of("addon.reload").set("id", addon.id()))
          .orElse(Call.of("addon.install").set("path", text.file.toString()));
    }
    return text.language().equals("groovy")
            || !(text.language().equals("txt")
                || texts.host.operators().looksLikeCommands(text.present()))
        ? Call.of(RunScript.ID).set(RunScript.NAME, text.name()).set(RunScript.CODE, text.present())
        : Call.of(Batch.OPERATOR).set("label", text.name()).set("commands", text.present());
  }

  /** An add-on that compiles and then fails to start has its place in the message alone. */
  private Map<Integer, String> errorsIn(Throwable failure) {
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
