package sketchbook.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Builds the library into .launcher/, unless that is up to date. The launchers run this file as
 * source before anything is compiled, so it may use only the JDK.
 */
public final class Build {

  private static final String MAVEN = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";

  private final Path home;
  private final Path output;

  /** It exists once a build is whole, has the time at which that began, and lists the inputs. */
  private final Path stamp;

  private final Path log;

  private Build(Path home) {
    this.home = home;
    output = home.resolve(".launcher/build");
    stamp = output.resolveSibling("built");
    log = output.resolveSibling("build.log");
  }

  /**
   * Takes the project's folder. With {@code --check} after that it builds nothing, and its status
   * is 1 if a build is due.
   */
  public static void main(String[] args) throws InterruptedException {
    Build build = new Build(Path.of(args[0]));
    try {
      if (args.length > 1) {
        System.exit(build.isUpToDate() ? 0 : 1);
      }
      build.bringUpToDate();
    } catch (IOException e) {
      System.err.println(
          "Error: cannot build Sketchbook: "
              + e.getMessage()
              + (e instanceof FileSystemException
                  ? " cannot be written. If Sketchbook is running, close it."
                  : ""));
      System.exit(1);
    }
  }

  /** What the build is made from. The sketches are not, since each is compiled when it is run. */
  private List<String> inputs() {
    Stream<String> modules =
        Stream.of(home.resolve("lib").toFile().list())
            .flatMap(name -> Stream.of("lib/" + name + "/pom.xml", "lib/" + name + "/src/main"));
    return Stream.concat(Stream.of("pom.xml", "lib/pom.xml", "sketches/pom.xml"), modules)
        .filter(name -> Files.exists(home.resolve(name)))
        .toList();
  }

  private boolean isUpToDate() throws IOException {
    long built = stamp.toFile().lastModified();
    for (String input : inputs()) {
      try (Stream<Path> files = Files.walk(home.resolve(input))) {
        if (files.anyMatch(file -> file.toFile().lastModified() > built)) {
          return false;
        }
      }
    }
    return stamp.toFile().length() > 0;
  }

  /** Many renders may start at once. One builds, and the others wait for its lock. */
  private void bringUpToDate() throws IOException, InterruptedException {
    Path lock = Files.createDirectories(output.getParent()).resolve("build.lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      if (!isUpToDate()) {
        build();
      }
    }
  }

  private void build() throws IOException, InterruptedException {
    String maven = findMaven();
    System.err.println(
        "Building Sketchbook. This happens once, and again when lib/ or a pom.xml changes.");
    Files.deleteIfExists(stamp);
    Files.deleteIfExists(log);
    delete(output.toFile());
    Path started = Files.write(output.resolveSibling("started"), inputs());
    if (run(List.of(maven), "-B -q -pl sketches -am -Plauncher -Dmaven.test.skip package") != 0) {
      Files.copy(log, System.err);
      throw new IOException("Maven failed, for the reason above.");
    }
    archiveClasses();
    Files.move(started, stamp);
  }

  private static String findMaven() throws IOException {
    return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
        .map(folder -> new File(folder.replace("\"", ""), MAVEN))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .orElseThrow(
            () ->
                new IOException("it needs Maven, and there is no mvn on the PATH. " + mavenCure()))
        .getAbsolutePath();
  }

  private static String mavenCure() {
    String system = System.getProperty("os.name");
    return system.startsWith("Windows")
        ? "Unpack it from maven.apache.org, and add its bin folder to the PATH."
        : system.startsWith("Mac")
            ? "Install it with: brew install maven"
            : "Install the package maven, as in: sudo apt install maven";
  }

  /**
   * One small render saves the classes that it loads, which makes every later start quicker. If it
   * fails, only that is lost.
   */
  private void archiveClasses() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = output.resolve("jars") + File.separator + "*";
    replaceOldJars(List.of(java, "-cp", classPath));
    run(
        List.of(
            java,
            "@lib/java.options",
            "-XX:ArchiveClassesAtExit=" + output.resolve("classes.jsa"),
            "-cp",
            classPath),
        "sketchbook.cli.Sketchbook render vines --frames 400..402 --size 160x90 -o"
            + " .launcher/build/##.png");
  }

  /**
   * Puts the copies that {@code OldJars} makes in the place of the jars that Java cannot archive.
   */
  private void replaceOldJars(List<String> java) throws IOException, InterruptedException {
    if (run(java, "sketchbook.launcher.OldJars .launcher/build/jars .launcher/build/new-jars")
        == 0) {
      try (Stream<Path> copies = Files.list(output.resolve("new-jars"))) {
        for (Path copy : copies.toList()) {
          Files.move(
              copy,
              output.resolve("jars").resolve(copy.getFileName()),
              StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  /** Runs a program in the project's folder, with its output in the log, and returns its status. */
  private int run(List<String> program, String arguments) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(program.stream(), Stream.of(arguments.split(" "))).toList())
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    // CI would turn the style checks on, and the small render must stay out of the user's history.
    builder.environment().remove("CI");
    // Maven fetches the ffmpeg for the processor of the Java that it runs on.
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // A build is too short for Java's slower compiler to pay.
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, ours) -> ours + " " + own);
    builder.environment().put("XDG_DATA_HOME", output.resolve("history").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    return process.waitFor();
  }

  /** File.delete(), unlike Files.delete(), also removes a read-only file on Windows. */
  private static void delete(File file) throws IOException {
    File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File each : inside == null ? new File[0] : inside) {
      delete(each);
    }
    if (file.exists() && !file.delete()) {
      throw new FileSystemException(file.toString());
    }
  }
}
