package sketchbook.cli;

import java.io.File;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.history.Version;
import sketchbook.request.Resolver;
import sketchbook.stage.SketchException;
import sketchbook.support.ErrorText;
import sketchbook.support.Names;

/** Runs the commands, from a shell or from a sketch's own {@code main}. */
public final class Sketchbook {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int INTERRUPTED = 130;
  private static final List<String> COMMANDS =
      List.of("list", "info", "run", "render", "sheet", "fork", "new", "init");

  private Sketchbook() {}

  @Command(name = "sketch", description = "Run, record and fork Processing sketches.")
  private static final class Root {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        scope = ScopeType.INHERIT,
        description = "Show this help.")
    boolean help;

    @Option(
        names = {"-V", "--version"},
        versionHelp = true,
        description = "Show the version.")
    boolean version;
  }

  /** The {@code sketch} command. */
  public static void main(String[] args) {
    // Processing's nf() and its like follow the default locale.
    Locale.setDefault(Locale.ROOT);
    if (args.length == 0 || !args[0].equals("run")) {
      System.setProperty("java.awt.headless", "true");
    }
    System.exit(AsciiLocale.run(args, words -> executeOnTerminal(Catalog.here(), null, words)));
  }

  /**
   * Opens a sketch in the studio, and returns when that is closed. The arguments are those of the
   * {@code run} command, or else {@code render}, {@code sheet} or {@code info} and its options. If
   * the command fails, the program exits with its status.
   */
  public static void run(Class<? extends PApplet> sketch, String... args) {
    Locale.setDefault(Locale.ROOT);
    int status = executeOnTerminal(Catalog.around(sketch), sketch, List.of(args));
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Standard output is for our result alone, so what a sketch prints goes with the notes. */
  private static int executeOnTerminal(Catalog catalog, Class<?> own, List<String> args) {
    List<String> words = File.separatorChar == '\\' ? WindowsArguments.asTyped(args) : args;
    PrintStream out = System.out;
    System.setOut(System.err);
    try {
      return execute(catalog, own, words, out, System.err);
    } finally {
      System.setOut(out);
    }
  }

  /**
   * Runs a command, and returns its exit status.
   *
   * @param own the sketch whose main was run, or null
   * @param out for the command's result
   * @param err for notes and errors
   */
  static int execute(
      Catalog catalog, Class<?> own, List<String> args, PrintStream out, PrintStream err) {
    List<String> words = new ArrayList<>(args);
    if (own != null) {
      if (words.isEmpty() || !List.of("run", "render", "sheet", "info").contains(words.get(0))) {
        words.add(0, "run");
      }
      words.add(1, own.getSimpleName());
    }
    Terminal terminal = new Terminal(err);
    CommandContext context =
        new CommandContext(catalog, new Resolver(catalog, own, terminal::note), out, terminal);
    try {
      dispatch(context, words);
      return 0;
    } catch (BadInputException | InvalidPathException e) {
      return context.terminal().fail(e.getMessage(), BAD_INPUT);
    } catch (ParameterException e) {
      return context.terminal().fail(explain(e), BAD_INPUT);
    } catch (SketchException e) {
      return context.terminal().fail(e.getMessage(), e.status());
    } catch (CancellationException e) {
      return INTERRUPTED;
    } catch (RuntimeException | Error e) {
      return context.terminal().fail(ErrorText.message(e), FAILED);
    }
  }

  private static void dispatch(CommandContext context, List<String> args) {
    String name =
        args.isEmpty() || args.get(0).equals("help") || args.get(0).startsWith("-")
            ? null
            : args.get(0);
    if (name != null && !COMMANDS.contains(name)) {
      throw Names.unknown("command", name, COMMANDS);
    }
    CommandLine line = new CommandLine(new Root());
    // Reading a command's annotations takes time, so only the one that was asked for is read.
    (name == null ? COMMANDS : List.of(name))
        .forEach(each -> line.addSubcommand(each, command(each, context)));
    line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    CommandLine.ParseResult parsed =
        line.parseArgs(
            args.stream().skip(args.indexOf("help") == 0 ? 1 : 0).toArray(String[]::new));
    CommandLine asked =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : line;
    if (line.isVersionHelpRequested()) {
      context.out().println(Version.RUNNING);
    } else if (name == null || asked.isUsageHelpRequested()) {
      asked.usage(context.out());
    } else {
      asked.<Runnable>getCommand().run();
    }
  }

  private static Runnable command(String name, CommandContext context) {
    return switch (name) {
      case "list" -> new ListCommand(context);
      case "info" -> new InfoCommand(context);
      case "run" -> new RunCommand(context);
      case "render" -> new RenderCommand(context);
      case "sheet" -> new SheetCommand(context);
      case "fork" -> new ForkCommand(context);
      case "init" -> new InitCommand(context);
      default -> new NewCommand(context);
    };
  }

  private static String explain(ParameterException e) {
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      List<String> options =
          e.getCommandLine().getCommandSpec().options().stream()
              .map(option -> option.longestName())
              .toList();
      return Names.unknown("option", unmatched.getUnmatched().get(0), options).getMessage();
    }
    return e.getMessage()
        + ". See "
        + e.getCommandLine().getCommandSpec().qualifiedName()
        + " --help.";
  }
}
