package sketchbook.compile;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import sketchbook.runtime.InjectedCalls;
import sketchbook.runtime.SeededCalls;
import sketchbook.runtime.StagedApplet;
import sketchbook.runtime.WidgetMarker;

/**
 * Rewrites one of a sketch's classes for the stage, and notes its {@link SketchTraits}. A PApplet
 * gets {@link StagedApplet} as its superclass, and calls that would bypass the stage's seed or
 * clock are replaced with {@link RedirectedCalls}.
 */
final class ClassRewriter extends ClassVisitor {
  static final String APPLET = "processing/core/PApplet";

  private static final String STAGED = Type.getInternalName(StagedApplet.class);
  private static final String INJECTED = Type.getInternalName(InjectedCalls.class);
  private static final String SEEDED = Type.getInternalName(SeededCalls.class);
  private static final String RANDOM = "java/util/Random";

  /** Assignments in these methods do not count as the sketch overwriting a parameter. */
  private static final Pattern INITIALISER_OR_HANDLER =
      Pattern.compile("<(cl)?init>|(mouse|key)\\p{Lu}\\w+|controlEvent");

  private final String mainClass;
  private final RedirectedCalls redirects;
  private final SketchTraits traits;
  private boolean reparented;

  private ClassRewriter(
      ClassWriter writer, String mainClass, RedirectedCalls redirects, SketchTraits traits) {
    super(Opcodes.ASM9, writer);
    this.mainClass = mainClass;
    this.redirects = redirects;
    this.traits = traits;
  }

  static byte[] rewritten(
      byte[] bytes, String mainClass, RedirectedCalls redirects, SketchTraits traits) {
    ClassWriter writer = new ClassWriter(0);
    ClassInfo.reader(bytes).accept(new ClassRewriter(writer, mainClass, redirects, traits), 0);
    return ClassInfo.withVersionOf(bytes, writer.toByteArray());
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    reparented = APPLET.equals(parent);
    traits.rewritten |= reparented;
    super.visit(version, access, name, signature, reparented ? STAGED : parent, interfaces);
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String descriptor, String signature, Object constant) {
    boolean computed =
        (access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ENUM))
                == Opcodes.ACC_STATIC
            && constant == null;
    traits.hasVaryingStatics |= computed;
    return super.visitField(access, name, descriptor, signature, constant);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    return new Calls(super.visitMethod(access, name, descriptor, signature, thrown), name);
  }

  private final class Calls extends MethodVisitor {
    private final boolean countsAsOverwrite;

    /** Counts pending {@code new PApplet()} calls, to tell them from {@code super()}. */
    private int newApplets;

    private boolean askedForFile;

    /** The labels since a variable was last set. A jump back to one is a loop that only waits. */
    private final Set<Label> idleSince = new HashSet<>();

    Calls(MethodVisitor next, String method) {
      super(Opcodes.ASM9, next);
      countsAsOverwrite = !INITIALISER_OR_HANDLER.matcher(method).matches();
    }

    private void call(String owner, String name, String descriptor) {
      traits.rewritten = true;
      super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      newApplets += opcode == Opcodes.NEW && type.equals(APPLET) ? 1 : 0;
      super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      Optional<Handle> redirect = redirect(owner, name, descriptor, opcode == Opcodes.INVOKESTATIC);
      boolean makes = name.equals("<init>");
      if (redirect.isPresent()) {
        boolean superStart = opcode == Opcodes.INVOKESPECIAL && name.equals("start");
        call(redirect.get().getOwner(), superStart ? "superStart" : name, redirect.get().getDesc());
      } else if (makes
          && descriptor.equals("()V")
          && (owner.equals(RANDOM) || owner.equals("java/util/SplittableRandom"))) {
        call(SEEDED, "seed", "()J");
        super.visitMethodInsn(opcode, owner, name, "(J)V", false);
      } else if (opcode == Opcodes.INVOKESPECIAL && owner.equals(APPLET)) {
        boolean isSuper = !makes || newApplets == 0;
        newApplets -= isSuper ? 0 : 1;
        super.visitMethodInsn(
            opcode, reparented && isSuper ? STAGED : owner, name, descriptor, false);
      } else if (name.equals("draw") && WidgetMarker.isWidget(owner.replace('/', '.'))) {
        call(INJECTED, "beginWidgets", "()V");
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        call(INJECTED, "endWidgets", "()V");
      } else {
        boolean onSketch = redirects.declarer(owner, name + descriptor).equals(APPLET);
        traits.savesPictures |= onSketch && (name.equals("save") || name.equals("saveFrame"));
        askedForFile |= onSketch && name.startsWith("select");
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }

    private Optional<Handle> redirect(
        String owner, String name, String descriptor, boolean isStatic) {
      Optional<Handle> found = redirects.of(owner, name, descriptor, isStatic);
      traits.rewritten |= found.isPresent();
      traits.readsDate |=
          found
              .filter(
                  call ->
                      call.getOwner().endsWith("/DateCalls") || name.equals("currentTimeMillis"))
              .isPresent();
      return found;
    }

    /** A method reference, such as Math::random. */
    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      Object[] changed = arguments.clone();
      for (int i = 0; i < changed.length; i++) {
        if (changed[i] instanceof Handle method) {
          changed[i] = redirect(method, descriptor.startsWith("()"));
        }
      }
      super.visitInvokeDynamicInsn(name, descriptor, bootstrap, changed);
    }

    private Handle redirect(Handle method, boolean unbound) {
      if (method.getTag() == Opcodes.H_NEWINVOKESPECIAL
          && method.getOwner().equals(RANDOM)
          && method.getDesc().equals("()V")) {
        traits.rewritten = true;
        return new Handle(Opcodes.H_INVOKESTATIC, SEEDED, "newRandom", "()L" + RANDOM + ";", false);
      }
      boolean isStatic = method.getTag() == Opcodes.H_INVOKESTATIC;
      return unbound && (isStatic || method.getTag() == Opcodes.H_INVOKEVIRTUAL)
          ? redirect(method.getOwner(), method.getName(), method.getDesc(), isStatic).orElse(method)
          : method;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      boolean readsProcessing = opcode == Opcodes.GETFIELD && owner.startsWith("processing/");
      if (readsProcessing && name.equals("g2")) {
        call(INJECTED, name, "(Lprocessing/awt/PGraphicsJava2D;)" + descriptor);
      } else if (readsProcessing && name.equals("image") && descriptor.equals("Ljava/awt/Image;")) {
        call(INJECTED, name, "(Lprocessing/core/PGraphics;)" + descriptor);
      } else {
        if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
          idleSince.clear();
          if (countsAsOverwrite && owner.equals(mainClass)) {
            traits.overwritten.add(name);
          }
        }
        super.visitFieldInsn(opcode, owner, name, descriptor);
      }
    }

    @Override
    public void visitLabel(Label label) {
      idleSince.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      if (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE) {
        idleSince.clear();
      }
      super.visitVarInsn(opcode, variable);
    }

    @Override
    public void visitIincInsn(int variable, int step) {
      idleSince.clear();
      super.visitIincInsn(variable, step);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (askedForFile && idleSince.contains(target)) {
        call(INJECTED, "waiting", "()V");
      }
      super.visitJumpInsn(opcode, target);
    }

    /** The long seed that is passed to a Random takes two more stack slots. */
    @Override
    public void visitMaxs(int stack, int locals) {
      super.visitMaxs(stack + 2, locals);
    }
  }
}
