package sketchbook.standins.minim;

import ddf.minim.AudioMetaData;
import java.nio.file.Path;
import java.util.Map;
import sketchbook.ffmpeg.MediaFiles;
import sketchbook.media.SampleData;

/**
 * A sound's length, and the title, artist and so on in its file. Those are read when first asked
 * for.
 */
final class Tags extends AudioMetaData {
  private final String name;
  private final Path file;
  private final SampleData sound;
  private Map<String, String> tags;

  /** {@code file} is null for a sound that the sketch has made. */
  Tags(String name, Path file, SampleData sound) {
    this.name = name;
    this.file = file;
    this.sound = sound;
  }

  private String tag(String key) {
    tags = tags != null ? tags : file == null ? Map.of() : MediaFiles.tags(file);
    return tags.getOrDefault(key, "");
  }

  @Override
  public int length() {
    return (int) (sound.length() * 1000 / sound.rate());
  }

  @Override
  public int sampleFrameCount() {
    return (int) sound.length();
  }

  @Override
  public String fileName() {
    return name;
  }

  @Override
  public String title() {
    return tag("title");
  }

  @Override
  public String author() {
    return tag("artist");
  }

  @Override
  public String album() {
    return tag("album");
  }

  @Override
  public String date() {
    return tag("date");
  }

  @Override
  public String comment() {
    return tag("comment");
  }

  @Override
  public String track() {
    return tag("track");
  }

  @Override
  public String genre() {
    return tag("genre");
  }

  @Override
  public String copyright() {
    return tag("copyright");
  }

  @Override
  public String composer() {
    return tag("composer");
  }

  @Override
  public String publisher() {
    return tag("publisher");
  }
}
