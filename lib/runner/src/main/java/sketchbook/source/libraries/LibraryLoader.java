package sketchbook.source.libraries;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Loads a sketch's libraries and their native code. Their classes win over Sketchbook's own copies
 * of the same library, but not over Java, Processing or Sketchbook itself.
 */
public final class LibraryLoader extends URLClassLoader {
  static {
    // Otherwise Java keeps a jar open for good once a resource has been read from it.
    URLConnection.setDefaultUseCaches("jar", false);
  }

  private static final Pattern NATIVE_CODE =
      Pattern.compile(".*\\.(so(\\.\\d+)*|dll|dylib|jnilib)");

  /** Gives the bytes to load for a class, by the JVM's name for it. */
  @FunctionalInterface
  public interface Rewriter {
    byte[] bytes(String name, LibraryLoader jars);
  }

  private final List<Library> libraries;
  private final List<Jar> jars;
  private final Rewriter rewriter;

  LibraryLoader(List<Library> libraries, ClassLoader parent, Rewriter rewriter) {
    super("library", new URL[0], parent);
    this.libraries = libraries;
    this.rewriter = rewriter;
    jars = libraries.stream().flatMap(LibraryLoader::jarsOf).distinct().toList();
  }

  private static Stream<Jar> jarsOf(Library library) {
    return library.jars().stream().map(Jar::of).flatMap(Jar::withDependencies);
  }

  private static Stream<String> entriesOf(Library library) {
    return jarsOf(library).flatMap(jar -> jar.entries().keySet().stream());
  }

  private static Stream<String> classesOf(Library library) {
    return entriesOf(library)
        .filter(entry -> entry.endsWith(".class") && !entry.contains("-"))
        .map(entry -> entry.substring(0, entry.lastIndexOf('.')));
  }

  /** All classes of each library that has native code or one of some classes. */
  public List<String> withTheirLibraries(Predicate<String> classes) {
    return libraries.stream()
        .filter(
            library ->
                classesOf(library).anyMatch(classes)
                    || Stream.concat(
                            entriesOf(library), library.files().stream().map(Path::toString))
                        .anyMatch(
                            name ->
                                !name.endsWith(".class") && NATIVE_CODE.matcher(name).matches()))
        .flatMap(LibraryLoader::classesOf)
        .toList();
  }

  /** Makes loaders that load the libraries again, but for those that have one of some classes. */
  public Supplier<ClassLoader> anewExcept(Set<String> shared, Rewriter next) {
    List<Library> others =
        libraries.stream().filter(each -> classesOf(each).noneMatch(shared::contains)).toList();
    return () -> new LibraryLoader(others, this, next);
  }

  /** Runs work that reads many classes. Java indexes a jar again unless it is open already. */
  public void whileOpen(Runnable work) {
    for (Jar jar : jars) {
      Runnable inner = work;
      work = () -> jar.whileOpen(inner);
    }
    work.run();
  }

  public boolean has(String name) {
    return holder(entryOf(name)).isPresent() && !Libraries.isBuiltIn(name.replace('/', '.'));
  }

  /** A class as it is in its jar. */
  public Optional<byte[]> read(String name) {
    try {
      return has(name)
          ? Optional.of(holder(entryOf(name)).orElseThrow().read(entryOf(name)))
          : getParent() instanceof LibraryLoader shared ? shared.read(name) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Jar> holder(String entry) {
    return jars.stream().filter(jar -> jar.entries().containsKey(entry)).findFirst();
  }

  /** Whether the libraries' copy of an entry is used, even if the parent has one too. */
  private boolean overrides(String entry) {
    return holder(entry).isPresent()
        && !Libraries.isBuiltIn(entry.replace('/', '.'))
        && getPlatformClassLoader().getResource(entry) == null;
  }

  private static String entryOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    return loaded != null
        ? loaded
        : overrides(entryOf(name)) ? findClass(name) : super.loadClass(name, resolve);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    Jar jar = holder(entryOf(name)).orElseThrow(() -> new ClassNotFoundException(name));
    try {
      URL place = jar.file().toUri().toURL();
      String inPackage = name.substring(0, Math.max(0, name.lastIndexOf('.')));
      if (jar.manifest() != null && getDefinedPackage(inPackage) == null) {
        definePackage(inPackage, jar.manifest(), place);
      }
      byte[] bytes = rewriter.bytes(name.replace('.', '/'), this);
      return defineClass(name, bytes, 0, bytes.length, new CodeSource(place, (CodeSigner[]) null));
    } catch (IOException | UncheckedIOException | NoSuchElementException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public URL getResource(String name) {
    return overrides(name) ? findResource(name) : super.getResource(name);
  }

  /** From memory, since libraries often leave a resource's stream open. */
  @Override
  public InputStream getResourceAsStream(String name) {
    try (InputStream in = super.getResourceAsStream(name)) {
      return in == null ? null : new ByteArrayInputStream(in.readAllBytes());
    } catch (IOException unreadable) {
      return null;
    }
  }

  @Override
  public URL findResource(String name) {
    return places(name).findFirst().orElse(null);
  }

  @Override
  public Enumeration<URL> findResources(String name) {
    return Collections.enumeration(
        getParent() instanceof LibraryLoader ? List.of() : places(name).toList());
  }

  private Stream<URL> places(String name) {
    return jars.stream().flatMap(jar -> jar.find(name).stream());
  }

  @Override
  protected String findLibrary(String name) {
    return libraries.stream()
        .flatMap(library -> library.nativeCode(name).stream())
        .map(Path::toString)
        .findFirst()
        .orElse(null);
  }
}
