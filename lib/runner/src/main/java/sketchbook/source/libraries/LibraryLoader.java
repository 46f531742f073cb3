package sketchbook.source.libraries;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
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

  private final List<Library> libraries;
  private final List<Jar> jars;

  LibraryLoader(List<Library> libraries, ClassLoader parent) {
    super(new URL[0], parent);
    this.libraries = libraries;
    jars =
        libraries.stream()
            .flatMap(library -> library.jars().stream())
            .map(Jar::of)
            .flatMap(Jar::withDependencies)
            .distinct()
            .toList();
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
      byte[] bytes = jar.read(entryOf(name));
      return defineClass(name, bytes, 0, bytes.length, new CodeSource(place, (CodeSigner[]) null));
    } catch (IOException e) {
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
    return Collections.enumeration(places(name).toList());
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
