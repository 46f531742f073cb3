package sketchbook.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import sketchbook.support.Folders;

/**
 * The files as one run of a sketch sees them. Every way of opening a file asks here for its place.
 * While the run's {@link Writes} are not in place, a scratch folder lies over the disk: what the
 * run changes is copied there first, and is read from there afterwards.
 */
public final class RunFiles {
  /** What a sketch is about to do with a path. */
  public enum Use {
    READ,
    /** Read the names in a folder. */
    LIST,
    /** Read the names in a folder and in those below it. */
    WALK,
    /** Make a folder, or something with a new name in it. */
    FOLDER,
    /** Write a whole file, or perhaps only name it, as savePath() does. */
    REPLACE,
    /** Change, move or delete a file. */
    EDIT,
    APPEND
  }

  private final Writes writes;
  private final Path sketchFolder;
  private final Runnable needPictures;
  private final ScratchFolder scratch = new ScratchFolder();

  /** What has been written in scratch, and how it was last opened. */
  private final Map<Path, Use> inScratch = new HashMap<>();

  /** The length of each of those when the writes came to be in place. */
  private final Map<Path, Long> lengths = new HashMap<>();

  private final Set<Path> seen = new HashSet<>();
  private final Set<Path> changedInPlace = new HashSet<>();
  private final Set<Path> skippedPictures = new HashSet<>();
  private final List<Path> temporary = new ArrayList<>();
  private boolean isInPlace;

  /**
   * @param needPictures stops the run for one that writes its pictures in scratch too. Null if this
   *     is such a run. Encoding is slow, so it waits until a sketch reads a picture back.
   */
  public RunFiles(Writes writes, Path sketchFolder, Runnable needPictures) {
    this.writes = writes;
    this.sketchFolder = sketchFolder;
    this.needPictures = needPictures;
  }

  public Writes writes() {
    return writes;
  }

  public synchronized boolean isInPlace() {
    return isInPlace;
  }

  public synchronized void setInPlace(boolean next) {
    if (next != isInPlace) {
      copyOutLaterWrites();
      lengths.clear();
      if (next) {
        inScratch.keySet().forEach(file -> lengths.put(file, lengthInScratch(file)));
      }
      isInPlace = next;
    }
  }

  private long lengthInScratch(Path file) {
    return scratch.placeOf(file).toFile().length();
  }

  /** A writer that was opened during a seek may be written to afterwards. This keeps that text. */
  public synchronized void copyOutLaterWrites() {
    for (Path file : List.copyOf(lengths.keySet())) {
      long had = lengths.put(file, lengthInScratch(file));
      if (lengths.get(file) != had && Files.isRegularFile(scratch.placeOf(file))) {
        boolean appends = inScratch.get(file) == Use.APPEND;
        changeInPlace(file, true);
        try (InputStream in = Files.newInputStream(scratch.placeOf(file));
            OutputStream out =
                Files.newOutputStream(
                    Files.createDirectories(file.getParent()).resolve(file.getFileName()),
                    StandardOpenOption.CREATE,
                    appends ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING)) {
          in.skip(appends ? had : 0);
          in.transferTo(out);
        } catch (IOException e) {
          throw new UncheckedIOException("Cannot write " + file, e);
        }
      }
    }
  }

  /** Another program may be given a temporary file's name, so such a file has no other place. */
  public synchronized void addTemporary(Path made) {
    temporary.add(made.toAbsolutePath().normalize());
  }

  /** The path to give Java in place of one that the sketch names. */
  public synchronized Path place(Path named, Use use) {
    Path file = scratch.realOf(named);
    if (temporary.stream().anyMatch(file::startsWith)) {
      return named;
    }
    try {
      Path place =
          switch (use) {
            case READ -> toRead(file);
            case LIST, WALK -> toList(file, use == Use.WALK);
            default -> isInPlace ? toWriteInPlace(file, use) : toWriteInScratch(file, use);
          };
      return place.equals(named.toAbsolutePath().normalize()) ? named : place;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }

  /** Whether a picture or a film that the sketch saves now has to be encoded. */
  public synchronized boolean savesPictures() {
    return isInPlace || needPictures == null;
  }

  /** Notes a picture or a film that was not encoded. */
  public synchronized void skip(Path named) {
    skippedPictures.add(scratch.realOf(named));
  }

  /** The copy in scratch, if that is what the run sees. A file that it has deleted has one too. */
  private Optional<Path> ownCopy(Path file) {
    Optional<Path> copy = scratch.isUsed() ? Optional.of(scratch.placeOf(file)) : Optional.empty();
    return copy.filter(
        place ->
            Files.isDirectory(place)
                ? !Files.isDirectory(file)
                : Files.exists(place) || isEdited(file));
  }

  private boolean isEdited(Path file) {
    return Stream.iterate(file, each -> each != null, Path::getParent)
        .anyMatch(each -> inScratch.getOrDefault(each, Use.REPLACE) != Use.REPLACE);
  }

  private Path toRead(Path file) {
    if (skippedPictures.contains(file)) {
      needPictures.run();
    }
    seen.add(file);
    if (changedInPlace.contains(file) && !inScratch.containsKey(file)) {
      return file;
    }
    return ownCopy(file)
        .or(() -> writes.before(file).filter(copy -> !changedInPlace.contains(file)))
        .orElse(file);
  }

  /** A folder in which the run sees anything but what is on disk is completed in scratch. */
  private Path toList(Path folder, boolean deep) throws IOException {
    if (skippedPictures.stream().anyMatch(file -> file.startsWith(folder))) {
      needPictures.run();
    }
    boolean differs =
        inScratch.keySet().stream().anyMatch(file -> file.startsWith(folder))
            || Folders.list(folder.toFile())
                .anyMatch(each -> !toRead(each.toPath()).equals(each.toPath()));
    if (!differs) {
      return toRead(folder);
    }
    copyToScratch(folder, deep ? Integer.MAX_VALUE : 1);
    return scratch.placeOf(folder);
  }

  private void copyToScratch(Path file, int depth) throws IOException {
    Path from = toRead(file);
    Path copy = scratch.placeOf(file);
    if (Files.isRegularFile(from) && !from.equals(copy)) {
      Files.createDirectories(copy.getParent());
      Files.copy(from, copy, StandardCopyOption.COPY_ATTRIBUTES);
    } else if (Files.isDirectory(from)) {
      Files.createDirectories(copy);
      if (depth > 0) {
        for (Path each : Folders.list(file.toFile()).map(File::toPath).toList()) {
          copyToScratch(each, Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS) ? depth - 1 : 0);
        }
      }
    }
  }

  private boolean hasFolder(Path file) {
    return file.getParent() != null && Files.isDirectory(toRead(file.getParent()));
  }

  private Path toWriteInScratch(Path file, Use use) throws IOException {
    Path copy = scratch.placeOf(file);
    if (hasFolder(file)) {
      Files.createDirectories(copy.getParent());
    }
    if (use != Use.REPLACE) {
      copyToScratch(file, use == Use.FOLDER ? 0 : Integer.MAX_VALUE);
    }
    if (use != Use.FOLDER && (use != Use.REPLACE || !isEdited(file))) {
      inScratch.put(file, use);
    }
    return copy;
  }

  private Path toWriteInPlace(Path file, Use use) throws IOException {
    if (hasFolder(file)) {
      file.getParent().toFile().mkdirs();
    }
    if (use != Use.FOLDER) {
      changeInPlace(file, use != Use.REPLACE);
      skippedPictures.remove(file);
      Optional<Path> copy = ownCopy(file).filter(Files::isRegularFile);
      if (copy.isPresent() && !Files.exists(file) && use != Use.REPLACE) {
        Files.copy(copy.get(), file);
      }
      copy.ifPresent(outdated -> outdated.toFile().delete());
      inScratch.remove(file);
      lengths.remove(file);
    }
    return file;
  }

  /**
   * Comes before a file changes in place. If a run that this one repeats has changed it already, it
   * is first put back as that run found it, so that the writes happen once.
   */
  public synchronized void changeInPlace(Path file, boolean edits) {
    try {
      Path before = changedInPlace.add(file) ? writes.before(file).orElse(null) : null;
      writes.willChange(file, sketchFolder, edits || seen.contains(file));
      if (before != null && Files.exists(before)) {
        Files.copy(before, file, StandardCopyOption.REPLACE_EXISTING);
      } else if (before != null && edits) {
        file.toFile().delete();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }

  /** Ends the run. A thread that outlives it writes to scratch. */
  public synchronized void close() {
    try {
      setInPlace(false);
    } finally {
      scratch.delete();
    }
  }
}
