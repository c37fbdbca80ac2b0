package mortise.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import mortise.base.AddonTemplate;
import mortise.base.CommandFailure;
import mortise.base.Console;
import mortise.base.FileNames;
import mortise.base.Messages;
import mortise.base.Session;

/**
 * The commands for add-ons that an application offers under its own name. Most are one call of the
 * operator that has the command's name.
 *
 * @param profile opens the user's profile
 * @param launcher launches the application's host on a profile
 */
public record ApplicationCommands(
    String program,
    Supplier<Path> profile,
    BiFunction<Path, Set<Host.Option>, Host> launcher,
    ApplicationTemplate template,
    Console console) {
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  private static final List<CommandForm> FORMS =
      List.of(
          new CommandForm(
              "addon new", "ID [--dir=FOLDER]", "Write a working add-on as one source file."),
          new CommandForm(
              "addon check",
              "PATH [--with=OTHER] [--allow=KIND] [--json]",
              "Try an add-on in a throw-away profile, and say what is wrong with it."),
          new CommandForm(
              "addon install",
              "PATH [--link] [--no-enable]",
              "Install or update an add-on. It runs with your rights."),
          new CommandForm(
              "addon list", "[--json]", "List the installed add-ons with their states."),
          new CommandForm(
              "addon info",
              "ID [--json]",
              "Show what an add-on contributes and needs, and its errors."),
          new CommandForm("addon enable", "ID", "Enable an add-on."),
          new CommandForm("addon disable", "ID", "Disable an add-on. Its preferences are kept."),
          new CommandForm("addon revert", "ID", "Go back to an add-on's previous version."),
          new CommandForm(
              "addon remove",
              "ID [--purge]",
              "Remove an add-on. Purging deletes its preferences and its data too."),
          new CommandForm(
              "addon bisect",
              "[ANSWER]",
              "Find the add-on behind a fault. The answer is start, bad, good or stop."),
          new CommandForm("repo add", "ADDRESS", "Add a repository."),
          new CommandForm("repo remove", "ADDRESS", "Forget a repository."),
          new CommandForm("repo list", "", "List the repositories."),
          new CommandForm("repo search", "[WORDS] [--json]", "List what the repositories offer."),
          new CommandForm(
              "repo install",
              "ID [VERSION] [--no-enable]",
              "Install an add-on with what it needs."),
          new CommandForm("repo updates", "[--json]", "List the updates for installed add-ons."),
          new CommandForm("repo update", "[ID]", "Update an add-on, or all of them."),
          new CommandForm("repo index", "PATH", "Make a folder of bundle JARs a repository."),
          new CommandForm("ops", "[WORDS] [--json]", "List the operators with their arguments."));

  /** These commands start no add-on, so they work even if one would hang or end the process. */
  private static final Pattern WITHOUT_ADDONS =
      Pattern.compile("addon (disable|remove|bisect)|repo (add|remove|list|search|index)");

  /** Runs one command line, and returns the exit status. */
  public int run(List<String> words) {
    Optional<CommandForm> named = FORMS.stream().filter(form -> form.isNamedBy(words)).findFirst();
    if (words.contains("--help") || words.contains("-h")) {
      named
          .map(List::of)
          .orElse(FORMS)
          .forEach(
              form -> {
                console.print(program + " " + form);
                console.print("    " + form.description());
              });
      return 0;
    }
    try {
      CommandForm form = named.orElseThrow(() -> unknown(words));
      run(form.name(), form.parse(words));
      return 0;
    } catch (CommandForm.WrongUsage e) {
      console.report(
          Messages.oneLine(
              e.getMessage()
                  + " See \""
                  + program
                  + named.map(form -> " " + form.name()).orElse(" addon")
                  + " --help\"."));
      return WRONG_USAGE;
    } catch (CommandFailure e) {
      console.report(String.valueOf(e.getMessage()));
      return FAILED;
    }
  }

  private void run(String name, Map<String, List<String>> values) {
    var arguments = new HashMap<String, String>();
    values.forEach((key, given) -> arguments.put(key, given.get(given.size() - 1)));
    if (arguments.remove("no-enable") != null) {
      arguments.put("enable", "false");
    }
    switch (name) {
      case "addon new" ->
          write(
              AddonTemplate.of(arguments.getOrDefault("id", "")),
              arguments.getOrDefault("dir", ""));
      case "addon check" -> {
        try (TemporaryProfile scratch = TemporaryProfile.in(profile.get())) {
          withHost(
              scratch.folder(),
              Set.of(Host.Option.THROW_AWAY, Host.Option.VIRTUAL_CLOCK),
              session ->
                  CheckRun.run(
                      session,
                      arguments.getOrDefault("path", ""),
                      values.getOrDefault("with", List.of()),
                      values.getOrDefault("allow", List.of()),
                      values.containsKey("json")));
        }
      }
      default ->
          withHost(
              profile.get(),
              WITHOUT_ADDONS.matcher(name).matches() ? Set.of(Host.Option.SAFE_MODE) : Set.of(),
              session ->
                  session.call(
                      name.equals("ops") ? "wm.operators" : name.replace(' ', '.'), arguments));
    }
  }

  private void withHost(Path folder, Set<Host.Option> options, Consumer<Session> work) {
    try (Host host = launcher.apply(folder, options)) {
      Session session = host.session();
      session.start(console);
      work.accept(session);
    }
  }

  private void write(AddonTemplate names, String folder) {
    try {
      Path parent = Path.of(FileNames.expandHome(folder));
      Path file = parent.resolve(template.classNameFor(names) + ".java");
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new CommandFailure(
            file + " already exists, so nothing was written. Choose another folder with --dir.");
      }
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.writeString(file, template.sourceFor(names), StandardOpenOption.CREATE_NEW);
      console.print(file.toString());
      console.report(
          "Run it, and reload it as you edit, with: "
              + program
              + " addon install --link "
              + Messages.forShell(file.toString()));
    } catch (IOException e) {
      throw new CommandFailure("Cannot write the add-on: " + Messages.cause(e) + ".");
    } catch (InvalidPathException e) {
      throw new CommandFailure(Messages.quote(folder) + " is no name of a folder.");
    }
  }

  private static CommandForm.WrongUsage unknown(List<String> words) {
    String typed = String.join(" ", words.stream().limit(2).toList());
    return new CommandForm.WrongUsage(
        "There is no command "
            + Messages.quote(typed)
            + "."
            + Messages.suggest(typed, FORMS.stream().map(CommandForm::name).toList()));
  }
}
