package sketchbook.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import sketchbook.support.JavaCommand;
import sketchbook.support.Threads;

/**
 * In a locale that has only ASCII, Java garbles other letters in arguments, file names and output.
 */
final class AsciiLocale {
  private static final String ENCODED = "sketchbook.encodedArguments";
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  private AsciiLocale() {}

  /**
   * Runs a command with its arguments as they were typed: in a second Java, if this one lost them.
   */
  static int run(String[] args, ToIntFunction<List<String>> command) {
    if (System.getProperty("sun.jnu.encoding", "").matches("ANSI_X3.4-1968|(US-)?ASCII")) {
      System.setOut(inUtf8(FileDescriptor.out));
      System.setErr(inUtf8(FileDescriptor.err));
      boolean garbled =
          (String.join("", args) + System.getProperty("user.dir")).matches("(?s).*[?\\P{ASCII}].*");
      if (garbled && !Boolean.getBoolean(ENCODED) && Files.exists(COMMAND_LINE)) {
        return again(args.length);
      }
    }
    return command.applyAsInt(
        Stream.of(args)
            .map(
                word ->
                    Boolean.getBoolean(ENCODED)
                        ? URLDecoder.decode(word, StandardCharsets.UTF_8)
                        : word)
            .toList());
  }

  static PrintStream inUtf8(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  private static int again(int arguments) {
    List<String> options =
        new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    options.add("-D" + ENCODED + "=true");
    List<String> command = JavaCommand.of(Sketchbook.class, options);
    try {
      // Each word ends in a zero byte.
      String[] words =
          new String(Files.readAllBytes(COMMAND_LINE), StandardCharsets.UTF_8).split("\0", -1);
      Stream.of(words)
          .skip(words.length - 1 - arguments)
          .limit(arguments)
          .forEach(word -> command.add(URLEncoder.encode(word, StandardCharsets.UTF_8)));
      ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
      builder.environment().put("LC_ALL", "C.UTF-8");
      Process java = builder.start();
      Threads.onExit(
          "end the second Java",
          () -> {
            java.destroy();
            java.onExit().join();
          });
      return java.onExit().join().exitValue();
    } catch (IOException e) {
      System.err.println("Error: this locale has only ASCII. Set LC_ALL=C.UTF-8.");
      return 1;
    }
  }
}
