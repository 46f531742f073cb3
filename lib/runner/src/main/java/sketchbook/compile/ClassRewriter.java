package sketchbook.compile;

import java.lang.reflect.Method;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Calendar;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import sketchbook.runtime.ClockedExecutor;
import sketchbook.runtime.ClockedFuture;
import sketchbook.runtime.ClockedSwingTimer;
import sketchbook.runtime.ClockedTimer;
import sketchbook.runtime.DateCalls;
import sketchbook.runtime.InjectedCalls;
import sketchbook.runtime.PoolCalls;
import sketchbook.runtime.SeededCalls;
import sketchbook.runtime.StagedApplet;
import sketchbook.runtime.TimeoutCalls;
import sketchbook.runtime.WaitCalls;
import sketchbook.runtime.WidgetMarker;

/**
 * Rewrites a class of a sketch or of its library for the stage, and notes its {@link SketchTraits}.
 * A PApplet gets {@link StagedApplet} as its superclass, and calls that would bypass the stage's
 * seed or clock are replaced with {@link RedirectedCalls}.
 */
final class ClassRewriter extends ClassVisitor {
  static final String APPLET = "processing/core/PApplet";

  private static final String INJECTED = Type.getInternalName(InjectedCalls.class);
  private static final String POOLS = Type.getInternalName(PoolCalls.class);
  private static final String SEEDED = Type.getInternalName(SeededCalls.class);
  private static final String DATES = Type.getInternalName(DateCalls.class);

  /** Subclasses of ours that a sketch makes and extends in place of their parents. */
  private static final Map<String, String> STAND_INS =
      Stream.of(
              StagedApplet.class,
              ClockedTimer.class,
              ClockedExecutor.class,
              ClockedFuture.class,
              ClockedSwingTimer.class)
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
      Pattern.compile("java/time/[\\w/]+\\.now\\((Ljava/time/ZoneId;)?\\).*");

  /** The calls whose results would work on Java's own threads. */
  private static final Pattern OUT_OF_TURN =
      Pattern.compile(
          "java/util/concurrent/(ForkJoinPool\\.(<init>|commonPool)|Executors\\.newWorkStealingPool"
              + "|CompletableFuture\\.((all|any)Of|(supply|run)Async|(completed|failed)\\w+))"
              + "|java/util/(.*\\.parallel(Stream)?|stream/StreamSupport\\.\\w+)");

  private static final Pattern SET_ALL = Pattern.compile("java/util/Arrays\\.parallelSetAll");
  private static final Pattern MEETS_TASK =
      Pattern.compile(
          "java/util/concurrent/\\w*(Future|Task|Service|Pool|Executor)\\w*"
              + "\\.(get|join|take|execute|submit|invoke(All|Any)?)");

  private static final Pattern SECURE = Pattern.compile("java/security/SecureRandom\\..*");
  private static final Pattern NETWORK =
      Pattern.compile(
          "java/(net/\\w*Socket\\.<init>|net/http/HttpClient\\.new\\w+"
              + "|nio/channels/\\w*(Socket|Datagram)Channel\\.open)|javax/net/.*\\.create\\w*Socket");

  private static final Pattern OPENS_ADDRESS =
      Pattern.compile(
          "java/net/URL\\.(open\\w+|getContent)\\(\\).*|javax/imageio/ImageIO\\.read\\(Ljava/net/URL;.*");

  /** Whose class it is, which decides how much of it changes. */
  enum Scope {
    SKETCH,
    LIBRARY,
    /** A library that outlives a run, so that its threads and its time cannot be a run's. */
    SHARED_LIBRARY;

    private static final Pattern CHANCE = anyOf(NEW_RANDOM, SECURE, NETWORK, OPENS_ADDRESS);
    private static final Pattern TIME =
        anyOf(
            NEW_DATE,
            NEW_POOL,
            NEW_CALENDAR,
            NOW,
            OUT_OF_TURN,
            SET_ALL,
            MEETS_TASK,
            TimeUsage.TIMEOUT);

    private static Pattern anyOf(Pattern... patterns) {
      return Pattern.compile(
          Stream.of(patterns).map(Pattern::pattern).collect(Collectors.joining("|")));
    }

    private boolean standsIn(String type) {
      return STAND_INS.containsKey(type)
          && (this == SKETCH || this == LIBRARY && !type.equals(APPLET));
    }

    /** Whether a resolved call may change. A library keeps its own windows and temporary files. */
    boolean covers(Call call) {
      Optional<Method> redirect =
          RedirectedCalls.of(call, true).or(() -> RedirectedCalls.of(call, false));
      return this == SKETCH
          || redirect.filter(method -> method.getDeclaringClass() == SeededCalls.class).isPresent()
          || call.is(CHANCE)
          || this == LIBRARY
              && !Set.of("runSketch", "deleteOnExit").contains(call.name())
              && (redirect.isPresent() || standsIn(call.owner()) || call.is(TIME));
    }
  }

  /** Assignments in these methods do not count as the sketch overwriting a parameter. */
  private static final Pattern INITIALISER_OR_HANDLER =
      Pattern.compile("<(cl)?init>|(mouse|key)\\p{Lu}\\w+|controlEvent");

  private final String mainClass;
  private final Owners owners;
  private final SketchTraits traits;
  private final Scope scope;
  private String parent;

  private ClassRewriter(
      ClassVisitor writer, String mainClass, Owners owners, SketchTraits traits, Scope scope) {
    super(Opcodes.ASM9, writer);
    this.scope = scope;
    this.mainClass = mainClass;
    this.owners = owners;
    this.traits = traits;
  }

  static byte[] rewritten(
      byte[] bytes, String mainClass, Owners owners, SketchTraits traits, Scope scope) {
    return ClassInfo.edited(
        bytes,
        type -> {
          MethodReferences.expand(type, owners);
          type.methods.forEach(method -> method.instructions.forEach(ClassRewriter::seedAddress));
          traits.rewritten |= FileAccesses.redirect(type, owners, scope != Scope.SKETCH);
        },
        writer -> new ClassRewriter(writer, mainClass, owners, traits, scope));
  }

  /** Commons Math and others make a seed from the time plus an object's identityHashCode(). */
  private static void seedAddress(AbstractInsnNode step) {
    if (step instanceof MethodInsnNode hash
        && hash.owner.equals("java/lang/System")
        && hash.name.equals("identityHashCode")
        && hash.getNext().getOpcode() == Opcodes.I2L
        && hash.getPrevious().getPrevious() instanceof MethodInsnNode time
        && Call.of(time).is(TimeUsage.TIME)) {
      hash.owner = SEEDED;
    }
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    this.parent = parent;
    super.visit(version, access, name, signature, standIn(parent), interfaces);
  }

  private String standIn(String type) {
    traits.rewritten |= scope.standsIn(type);
    return scope.standsIn(type) ? STAND_INS.get(type) : type;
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
      if (owner.equals(SEEDED) && scope != Scope.SKETCH) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, SEEDED, "forLibrary", "()V", false);
      }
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
      if (!scope.covers(call)) {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        return;
      }
      traits.note(call);
      noteChance(call);
      askedForFile |= call.owner().equals(APPLET) && name.startsWith("select");
      if (redirect != null) {
        call(
            Type.getInternalName(redirect.getDeclaringClass()),
            isSpecial && name.equals("start") ? "superStart" : redirect.getName(),
            Type.getMethodDescriptor(redirect));
      } else if (call.is(NEW_RANDOM) || call.is(NEW_DATE)) {
        boolean isDate = call.is(NEW_DATE);
        call(isDate ? DATES : SEEDED, isDate ? "currentTimeMillis" : "seed", "()J");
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
        callWithTimeout(call);
      } else if (call.is(SET_ALL)) {
        call(owner, "setAll", descriptor);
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
          handOver(!isNew, POOLS, "adopt", ThreadPoolExecutor.class);
        } else if (call.is(OUT_OF_TURN) && (isNew || !isSpecial)) {
          call(POOLS, "inTurn", "(Ljava/lang/Object;)Ljava/lang/Object;");
          cast(isNew ? Type.getObjectType(owner) : Type.getReturnType(descriptor));
        } else if (call.is(MEETS_TASK)) {
          call(Type.getInternalName(WaitCalls.class), "resume", "()V");
        }
      }
    }

    private void noteChance(Call call) {
      if (call.is(SECURE) || call.is(NETWORK)) {
        super.visitLdcInsn(call.is(SECURE) ? "SecureRandom" : "the network");
        call(INJECTED, "beyondTheSeed", "(Ljava/lang/String;)V");
      } else if (call.is(OPENS_ADDRESS)) {
        handOver(false, INJECTED, "opening", URL.class);
      }
    }

    /** The method is named in text, since old class files cannot hold a handle to it. */
    private void callWithTimeout(Call call) {
      super.visitLdcInsn(
          call.owner().replace('/', '.') + " " + call.name() + " " + call.descriptor());
      call(
          Type.getInternalName(TimeoutCalls.class),
          "call",
          call.descriptor()
              .replaceFirst("\\(L[^;]+;", "(Ljava/lang/Object;")
              .replaceFirst(
                  "\\((.*)\\).*", "(Ljava/lang/Object;$1Ljava/lang/String;)Ljava/lang/Object;"));
      cast(Type.getReturnType(call.descriptor()));
    }

    /** Turns an Object into a boolean, an int or another class. */
    private void cast(Type type) {
      if (type.getSort() == Type.OBJECT) {
        super.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
      } else {
        String box = type.equals(Type.INT_TYPE) ? "java/lang/Integer" : "java/lang/Boolean";
        super.visitTypeInsn(Opcodes.CHECKCAST, box);
        super.visitMethodInsn(
            Opcodes.INVOKEVIRTUAL, box, type.getClassName() + "Value", "()" + type, false);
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
      boolean readsProcessing =
          scope == Scope.SKETCH && opcode == Opcodes.GETFIELD && owner.startsWith("processing/");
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
