package sketchbook.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import sketchbook.runtime.FileCalls;

/**
 * Finds the calls by which a class opens a file, and has {@link FileCalls} choose that file's place
 * first. The call itself stays, so it does and throws what it always did.
 */
final class FileAccesses {
  private static final String CALLS = Type.getInternalName(FileCalls.class);
  private static final String FILES = "java/nio/file/Files\\.";
  private static final String FILE = "java/io/File\\.";
  private static final String APPLET = ClassRewriter.APPLET + "\\.";

  /**
   * @param uses for each file that the call names, the method of {@link FileCalls} that places it
   */
  private record Rule(Pattern calls, List<String> uses) {
    Rule(String uses, String... calls) {
      this(Pattern.compile(String.join("|", calls)), List.of(uses.split(" ")));
    }
  }

  /** The first rule that matches a call applies. */
  private static final List<Rule> RULES =
      List.of(
          new Rule("read edit", FILES + "copy\\((Ljava/nio/file/Path;){2}.*"),
          new Rule("edit edit", FILES + "move", FILE + "renameTo"),
          new Rule(
              "edit",
              "java/io/File(Writer|OutputStream)\\.<init>",
              FILES + "(write|writeString|newOutputStream|newBufferedWriter|createFile)",
              FILES + "(delete|deleteIfExists|copy\\(Ljava/io/InputStream;.*)",
              FILES + "set\\w+",
              FILE + "(delete|createNewFile|set\\w+)",
              "javax/imageio/(ImageIO\\.createImageOutputStream|.*FileImageOutputStream\\.<init>)"),
          new Rule(
              "open",
              "java/io/RandomAccessFile\\.<init>",
              FILES + "newByteChannel",
              "java/nio/channels/\\w*FileChannel\\.open"),
          new Rule(
              "replace",
              "java/(io/PrintWriter|io/PrintStream|util/Formatter)\\.<init>",
              "javax/(imageio/ImageIO|sound/sampled/AudioSystem|sound/midi/MidiSystem)\\.write",
              "javax/xml/transform/stream/StreamResult\\.<init>",
              APPLET + "(createWriter|createOutput|saveStream|saveBytes|saveStrings)",
              "processing/data/\\w+\\.save"),
          new Rule("image", "processing/core/PImage\\.save"),
          new Rule(
              "folder",
              FILES + "create(Director(y|ies)|TempFile|TempDirectory)",
              FILE + "(mkdirs?|createTempFile)",
              APPLET + "createPath"),
          new Rule("list", FILES + "(list|newDirectoryStream)", FILE + "list(Files)?"),
          new Rule("walk", FILES + "(walk|walkFileTree|find)", APPLET + "listFiles"),
          new Rule(
              "read read",
              "java/io/File(Reader|InputStream)\\.<init>",
              "java/util/(Scanner|zip/ZipFile)\\.<init>",
              FILES + "(?!create).*",
              FILE + "(exists|length|lastModified|isFile|isDirectory|canRead|canWrite)",
              "javax/imageio/ImageIO\\.(read|createImageInputStream)",
              "javax/sound/sampled/AudioSystem\\.getAudio\\w+",
              APPLET + "(load\\w+|createInput|createReader)",
              "processing/data/\\w+\\.<init>"));

  /** The calls whose first argument, if it is text or any object, may be a file or its name. */
  private static final Pattern TAKES_NAME =
      Pattern.compile(
          "java/io/\\w+\\.<init>|java/util/(Formatter|zip/ZipFile)\\.<init>|.*/PImage\\.save"
              + "|.*\\.(createPath|createImage\\w+Stream)");

  private static final Pattern MAKES_TEMPORARY = Pattern.compile("java/.*\\.createTemp\\w+");

  private FileAccesses() {}

  static boolean covers(Call call) {
    return RULES.stream().anyMatch(each -> call.is(each.calls));
  }

  /** Edits a class, and says whether it opens any file. */
  static boolean redirect(ClassNode type, Owners owners, boolean isLibrary) {
    boolean opensAny = false;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode step : method.instructions.toArray()) {
        if (step instanceof MethodInsnNode instruction && mayNameAFile(instruction)) {
          Call call = owners.resolve(Call.of(instruction));
          Rule rule = RULES.stream().filter(each -> call.is(each.calls)).findFirst().orElse(null);
          opensAny |= rule != null && redirect(method, instruction, call, rule, isLibrary);
        }
      }
    }
    return opensAny;
  }

  /** Most calls cannot, and matching each against every rule would slow the start. */
  private static boolean mayNameAFile(MethodInsnNode call) {
    return call.desc.startsWith("(Ljava/lang/")
        || call.desc.contains("Ljava/io/File;")
        || call.desc.contains("Ljava/nio/file/Path;")
        || call.owner.equals("java/io/File");
  }

  /** The arguments wait in new variables, from which they go back on the stack one by one. */
  private static boolean redirect(
      MethodNode method, MethodInsnNode at, Call call, Rule rule, boolean isLibrary) {
    boolean onFile = call.owner().equals("java/io/File") && at.getOpcode() != Opcodes.INVOKESTATIC;
    Type[] arguments =
        Type.getArgumentTypes(onFile ? RedirectedCalls.withObject(at.owner, at.desc) : at.desc);
    List<Integer> files = new ArrayList<>();
    int[] variables = new int[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      variables[i] = method.maxLocals + 2 * i;
      String name = arguments[i].getClassName();
      if (name.matches("java\\.(io\\.File|nio\\.file\\.Path)")
          || i == 0 && name.matches("java\\.lang\\.(String|Object)") && call.is(TAKES_NAME)) {
        files.add(i);
      }
    }
    MethodNode code = new MethodNode();
    if (files.isEmpty() && call.is(MAKES_TEMPORARY)) {
      code.visitInsn(Opcodes.DUP);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, CALLS, "temporary", "(Ljava/lang/Object;)V", false);
      method.instructions.insert(at, code.instructions);
      return true;
    } else if (files.isEmpty()) {
      return false;
    }
    int last = arguments.length - 1;
    for (int i = last; i >= 0; i--) {
      code.visitVarInsn(arguments[i].getOpcode(Opcodes.ISTORE), variables[i]);
    }
    for (int i = 0; i <= last; i++) {
      code.visitVarInsn(arguments[i].getOpcode(Opcodes.ILOAD), variables[i]);
      if (files.contains(i)) {
        if (isLibrary) {
          code.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              CALLS,
              "ofLibrary",
              "(Ljava/lang/Object;)Ljava/lang/Object;",
              false);
        }
        int mode = at.desc.contains("Ljava/util/Set;") ? 1 : last;
        pushMode(code, mode == i ? Type.VOID_TYPE : arguments[mode], variables[mode]);
        code.visitMethodInsn(
            Opcodes.INVOKESTATIC,
            CALLS,
            rule.uses.get(files.indexOf(i)),
            "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;",
            false);
        code.visitTypeInsn(Opcodes.CHECKCAST, arguments[i].getInternalName());
      }
    }
    method.instructions.insertBefore(at, code.instructions);
    return true;
  }

  /** Passes on the argument that may say how a file is opened, or null. */
  private static void pushMode(MethodNode code, Type type, int variable) {
    if (type.equals(Type.BOOLEAN_TYPE)) {
      code.visitVarInsn(Opcodes.ILOAD, variable);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, "java/lang/Boolean", "valueOf", "(Z)Ljava/lang/Boolean;", false);
    } else if (type.getSort() >= Type.ARRAY) {
      code.visitVarInsn(Opcodes.ALOAD, variable);
    } else {
      code.visitInsn(Opcodes.ACONST_NULL);
    }
  }
}
