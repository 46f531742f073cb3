package sketchbook.compile;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Calendar;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import sketchbook.runtime.ClockedExecutor;
import sketchbook.runtime.ClockedTimer;
import sketchbook.runtime.DateCalls;
import sketchbook.runtime.InjectedCalls;
import sketchbook.runtime.PoolCalls;
import sketchbook.runtime.SeededCalls;
import sketchbook.runtime.StagedApplet;
import sketchbook.runtime.TimeoutCalls;
import sketchbook.runtime.WidgetMarker;

/**
 * Rewrites one of a sketch's classes for the stage, and notes its {@link SketchTraits}. A PApplet
 * gets {@link StagedApplet} as its superclass, and calls that would bypass the stage's seed or
 * clock are replaced with {@link RedirectedCalls}.
 */
final class ClassRewriter extends ClassVisitor {
  static final String APPLET = "processing/core/PApplet";

  private static final String INJECTED = Type.getInternalName(InjectedCalls.class);
  private static final String DATES = Type.getInternalName(DateCalls.class);

  /** Subclasses of ours that a sketch makes and extends in place of their parents. */
  private static final Map<String, String> STAND_INS =
      Stream.of(StagedApplet.class, ClockedTimer.class, ClockedExecutor.class)
          .collect(
              Collectors.toMap(
                  type -> Type.getInternalName(type.getSuperclass()), Type::getInternalName));

  private static final Pattern NEW_RANDOM =
      Pattern.compile("java/util/(Splittable)?Random\\.<init>\\(\\)V");
  private static final Pattern NEW_DATE = Pattern.compile("java/util/Date\\.<init>\\(\\)V");
  private static final Pattern NEW_POOL =
      Pattern.compile("java/util/concurrent/ThreadPoolExecutor\\.<init>");
  private static final Pattern NEW_CALENDAR =
      Pattern.compile("java/util/(\\w*Calendar\\.getInstance|GregorianCalendar\\.<init>)\\([^I].*");
  private static final Pattern NOW =
      Pattern.compile("java/time/\\w+\\.now\\((Ljava/time/ZoneId;)?\\).*");

  private static final Handle TIMEOUT_LINK =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          Type.getInternalName(TimeoutCalls.class),
          "link",
          MethodType.methodType(
                  CallSite.class,
                  MethodHandles.Lookup.class,
                  String.class,
                  MethodType.class,
                  MethodHandle.class)
              .toMethodDescriptorString(),
          false);

  /** Assignments in these methods do not count as the sketch overwriting a parameter. */
  private static final Pattern INITIALISER_OR_HANDLER =
      Pattern.compile("<(cl)?init>|(mouse|key)\\p{Lu}\\w+|controlEvent");

  private final String mainClass;
  private final Owners owners;
  private final SketchTraits traits;
  private String parent;

  private ClassRewriter(ClassVisitor writer, String mainClass, Owners owners, SketchTraits traits) {
    super(Opcodes.ASM9, writer);
    this.mainClass = mainClass;
    this.owners = owners;
    this.traits = traits;
  }

  static byte[] rewritten(byte[] bytes, String mainClass, Owners owners, SketchTraits traits) {
    return ClassInfo.edited(
        bytes,
        type -> {
          MethodReferences.expand(type, owners);
          traits.rewritten |= FileAccesses.redirect(type, owners);
        },
        writer -> new ClassRewriter(writer, mainClass, owners, traits));
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    this.parent = parent;
    super.visit(version, access, name, signature, standIn(parent), interfaces);
  }

  private String standIn(String type) {
    traits.rewritten |= STAND_INS.containsKey(type);
    return STAND_INS.getOrDefault(type, type);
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

    /**
     * The classes whose {@code new} has yet to get its constructor, which tells that from super().
     */
    private final Deque<String> making = new ArrayDeque<>();

    private boolean askedForFile;

    /** The labels since a variable was last set. A jump back to one is a loop that only waits. */
    private final Set<Label> idleSince = new HashSet<>();

    Calls(MethodVisitor next, String method) {
      super(Opcodes.ASM9, next);
      countsAsOverwrite = !INITIALISER_OR_HANDLER.matcher(method).matches();
    }

    private void call(String owner, String name, String descriptor) {
      traits.rewritten = true;
      traits.readsDate |= owner.equals(DATES);
      super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      if (opcode == Opcodes.NEW) {
        making.push(type);
      }
      super.visitTypeInsn(
          opcode, opcode == Opcodes.NEW && !type.equals(APPLET) ? standIn(type) : type);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      Call call = owners.resolve(new Call(owner, name, descriptor));
      Method redirect = RedirectedCalls.of(call, opcode == Opcodes.INVOKESTATIC).orElse(null);
      boolean isSpecial = opcode == Opcodes.INVOKESPECIAL;
      boolean isNew = name.equals("<init>") && making.poll() != null;
      traits.note(call);
      askedForFile |= call.owner().equals(APPLET) && name.startsWith("select");
      if (redirect != null) {
        call(
            Type.getInternalName(redirect.getDeclaringClass()),
            isSpecial && name.equals("start") ? "superStart" : name,
            Type.getMethodDescriptor(redirect));
      } else if (call.is(NEW_RANDOM) || call.is(NEW_DATE)) {
        boolean isDate = call.is(NEW_DATE);
        call(
            isDate ? DATES : Type.getInternalName(SeededCalls.class),
            isDate ? "currentTimeMillis" : "seed",
            "()J");
        super.visitMethodInsn(opcode, owner, name, "(J)V", false);
      } else if (call.is(NOW)) {
        boolean hasZone = !descriptor.startsWith("()");
        call(
            DATES,
            hasZone ? "system" : "systemDefaultZone",
            descriptor.replaceFirst("\\).*", ")Ljava/time/Clock;"));
        super.visitMethodInsn(
            opcode, owner, name, descriptor.replaceFirst(".*\\)", "(Ljava/time/Clock;)"), false);
      } else if (call.is(TimeUsage.TIMEOUT) && !isSpecial) {
        traits.rewritten = true;
        int kind = isInterface ? Opcodes.H_INVOKEINTERFACE : Opcodes.H_INVOKEVIRTUAL;
        super.visitInvokeDynamicInsn(
            name,
            RedirectedCalls.withObject(owner, descriptor),
            TIMEOUT_LINK,
            new Handle(kind, owner, name, descriptor, isInterface));
      } else if (name.equals("draw") && WidgetMarker.isWidget(owner.replace('/', '.'))) {
        call(INJECTED, "beginWidgets", "()V");
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        call(INJECTED, "endWidgets", "()V");
      } else {
        boolean isStoodIn = isNew ? !owner.equals(APPLET) : isSpecial && owner.equals(parent);
        super.visitMethodInsn(
            opcode, isStoodIn ? standIn(owner) : owner, name, descriptor, isInterface);
        if (call.is(NEW_CALENDAR)) {
          handOver(isSpecial && !isNew, DATES, "setNow", Calendar.class);
        } else if (call.is(NEW_POOL)) {
          handOver(
              !isNew, Type.getInternalName(PoolCalls.class), "adopt", ThreadPoolExecutor.class);
        }
      }
    }

    /** Passes an object that has just been made to a method of ours. */
    private void handOver(boolean isThis, String owner, String name, Class<?> type) {
      if (isThis) {
        super.visitVarInsn(Opcodes.ALOAD, 0);
      } else {
        super.visitInsn(Opcodes.DUP);
      }
      call(owner, name, "(" + Type.getDescriptor(type) + ")V");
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
  }
}
