package sketchbook.cli;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.FileDescriptor;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import sketchbook.support.Names;

/**
 * On Windows, Java gets its arguments in the system's code page. Any other letter becomes a
 * question mark or a look-alike, so this asks Windows for the text as it was typed.
 */
final class WindowsArguments {
  private static final int STANDARD_OUTPUT = -11;
  private static final int STANDARD_ERROR = -12;
  private static final int CONSOLE = 2;

  private WindowsArguments() {}

  /**
   * The arguments of main as they were typed. If Windows cannot be asked, a note names each
   * doubtful one.
   */
  static List<String> asTyped(List<String> args) {
    String command = System.getProperty("sun.java.command", "");
    if (args.isEmpty() || !endsWith(command, args)) {
      // A program has called us with text of its own.
      return args;
    }
    Charset codePage = Charset.forName(System.getProperty("native.encoding"));
    try {
      redirectedOutputInUtf8();
      List<String> words = commandLine();
      int main =
          words.contains("-jar") ? words.indexOf("-jar") + 1 : words.indexOf(command.split(" ")[0]);
      if (main > 0) {
        List<String> typed = words.subList(main + 1, words.size());
        return typed.stream().allMatch(codePage.newEncoder()::canEncode) ? args : typed;
      }
    } catch (LinkageError noNativeCode) {
      // The note below is all that can be done.
    }
    args.stream()
        .filter(word -> word.contains("?"))
        .forEach(
            word ->
                System.err.println(
                    "Each ? in "
                        + Names.quoted(word)
                        + " may be a letter that Java lost, since "
                        + codePage
                        + " does not have it. A preset can hold any text."));
    return args;
  }

  /** Java has put file names in place of a word with a * or a ?, even if the ? is a lost letter. */
  static boolean endsWith(String command, List<String> args) {
    String pattern = "";
    List<String> words = List.of(command.split(" ", -1));
    for (int i = words.size() - 1; i > 0; i--) {
      pattern =
          " "
              + (words.get(i).matches("(?s).*[*?].*") ? ".+" : Pattern.quote(words.get(i)))
              + pattern;
      if (!pattern.matches("( \\.\\+)+")
          && (" " + String.join(" ", args)).matches("(?s)" + pattern)) {
        return true;
      }
    }
    return command.endsWith(" " + String.join(" ", args));
  }

  private static List<String> commandLine() {
    Pointer line = call("kernel32", "GetCommandLineW").invokePointer(new Object[0]);
    IntByReference count = new IntByReference();
    Pointer words = call("shell32", "CommandLineToArgvW").invokePointer(new Object[] {line, count});
    return List.of(words.getWideStringArray(0, count.getValue()));
  }

  /**
   * What goes to a file or a pipe would lose the same letters. A console keeps its own code page.
   */
  private static void redirectedOutputInUtf8() {
    if (!isConsole(STANDARD_OUTPUT)) {
      System.setOut(AsciiLocale.inUtf8(FileDescriptor.out));
    }
    if (!isConsole(STANDARD_ERROR)) {
      System.setErr(AsciiLocale.inUtf8(FileDescriptor.err));
    }
  }

  private static boolean isConsole(int stream) {
    Pointer handle = call("kernel32", "GetStdHandle").invokePointer(new Object[] {stream});
    return call("kernel32", "GetFileType").invokeInt(new Object[] {handle}) == CONSOLE;
  }

  private static com.sun.jna.Function call(String library, String function) {
    return NativeLibrary.getInstance(library).getFunction(function);
  }
}
