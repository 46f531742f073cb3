package sketchbook.compile;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Minim is the real library, with two changes that are made as its classes are loaded: its sound
 * card is ours, and it reads the time and random numbers from the stage as a sketch does.
 */
final class ClockedMinim {
  private static final String JAVA_SOUND = "ddf/minim/javasound/JSMinim";
  private static final String OUR_FOLDER = "sketchbook/standins/minim/";
  private static final String SOUND_CARD = OUR_FOLDER + "ClockedSoundCard";

  private ClockedMinim() {}

  /** Whether a class must be loaded with Minim. Ours must, since they implement its interfaces. */
  static boolean has(String name) {
    return name.startsWith("ddf/minim/") || name.startsWith(OUR_FOLDER);
  }

  static byte[] bytes(String name) throws ClassNotFoundException {
    try (InputStream in =
        ClockedMinim.class.getClassLoader().getResourceAsStream(name + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name.replace('/', '.'));
      }
      byte[] bytes = in.readAllBytes();
      return name.startsWith(OUR_FOLDER)
          ? bytes
          : ClassRewriter.rewritten(
              name.equals("ddf/minim/Minim")
                  ? ClassInfo.edited(bytes, ClockedMinim::useOurSoundCard, writer -> writer)
                  : bytes,
              "",
              new Owners(Map.of()),
              new SketchTraits(),
              ClassRewriter.Scope.SKETCH);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static void useOurSoundCard(ClassNode type) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode step : method.instructions) {
        if (step instanceof TypeInsnNode use && use.desc.equals(JAVA_SOUND)) {
          use.desc = SOUND_CARD;
        } else if (step instanceof MethodInsnNode call && call.owner.equals(JAVA_SOUND)) {
          call.owner = SOUND_CARD;
        }
      }
    }
  }
}
