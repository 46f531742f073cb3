package sketchbook.compile;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Finds out whether a class reads the mouse or the keyboard. */
final class InputUsage extends ClassVisitor {
  private static final Pattern MOUSE_FIELD =
      Pattern.compile("[pr]?mouse[XY]I|mousePressedZ|mouseButtonI");
  private static final Pattern KEY_FIELD = Pattern.compile("keyC|keyCodeI|keyPressedZ");
  private static final Pattern HANDLER =
      Pattern.compile(
          "(mouse|key)(Pressed|Released|Clicked|Dragged|Moved|Entered|Exited|Wheel|Typed|Event)\\((Lprocessing/event/\\w+;)?\\)V");

  private final SketchTraits traits;
  private final Predicate<String> isApplet;

  private InputUsage(SketchTraits traits, Predicate<String> isApplet) {
    super(Opcodes.ASM9);
    this.traits = traits;
    this.isApplet = isApplet;
  }

  /** Adds the findings to {@code traits}. {@code isApplet} matches PApplet and its subclasses. */
  static void note(byte[] bytes, SketchTraits traits, Predicate<String> isApplet) {
    ClassInfo.reader(bytes)
        .accept(new InputUsage(traits, isApplet), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    return new Body(HANDLER.matcher(name + descriptor).matches() ? name : "");
  }

  /** A handler that is empty, or only asks for a new seed, cannot change a recording. */
  private final class Body extends MethodVisitor {
    private final String handler;

    Body(String handler) {
      super(Opcodes.ASM9);
      this.handler = handler;
    }

    private void markHandlerUsed() {
      traits.readsMouse |= handler.startsWith("mouse");
      traits.readsWheel |= handler.equals("mouseWheel") || handler.equals("mouseEvent");
      traits.readsKeys |= handler.startsWith("key");
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (!name.equals("newSeed")) {
        markHandlerUsed();
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      markHandlerUsed();
      if (opcode == Opcodes.GETFIELD
          && (name.contains("mouse") || name.startsWith("key"))
          && isApplet.test(owner)) {
        traits.readsMouse |= MOUSE_FIELD.matcher(name + descriptor).matches();
        traits.readsKeys |= KEY_FIELD.matcher(name + descriptor).matches();
      }
    }
  }
}
