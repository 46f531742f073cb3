package sketchbook.support;

import java.awt.Graphics2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Spells the command that starts a second Java with this one's classes and access. */
public final class JavaCommand {
  private JavaCommand() {}

  /** The list may be added to. */
  public static List<String> of(Class<?> main, List<String> options) {
    List<String> command = new ArrayList<>(options);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // What a jar's manifest has opened is not among this Java's arguments, so the module is asked.
    Module desktop = Graphics2D.class.getModule();
    desktop.getPackages().stream()
        .filter(name -> !desktop.isExported(name) && desktop.isExported(name, main.getModule()))
        .forEach(name -> command.add("--add-exports=java.desktop/" + name + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
    return command;
  }
}
