package sketchbook.compile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * What a class file declares and refers to. Names are the JVM's, with slashes.
 *
 * @param declared each field's name, and each method's name and descriptor
 * @param uses the classes that it names anywhere
 * @param members the methods and fields that it names, each as its class, a dot and its name
 * @param calls the methods among those
 */
record ClassInfo(
    String superName,
    List<String> interfaces,
    Set<String> declared,
    Set<String> uses,
    Set<String> members,
    List<Call> calls) {

  private static final int UTF8 = 1;
  private static final int INTERFACE_METHOD = 11;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int VERSION_AT = 7;
  private static final String THREAD_LOCAL_RANDOM = "java/util/concurrent/ThreadLocalRandom";
  private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;<>()\\[ ]+)[;<]");

  /**
   * ASM refuses class versions newer than it knows, so this presents them as Java 17. It also
   * presents ThreadLocalRandom as Random, which has the same methods and can be seeded.
   */
  static ClassReader reader(byte[] bytes) {
    byte[] known = bytes.clone();
    known[VERSION_AT] = (byte) Math.min(bytes[VERSION_AT], Opcodes.V17);
    return !namesThreadLocalRandom(bytes)
        ? new ClassReader(known)
        : new ClassReader(known) {
          @Override
          public String readUTF8(int offset, char[] buffer) {
            String text = super.readUTF8(offset, buffer);
            return text == null ? null : text.replace(THREAD_LOCAL_RANDOM, "java/util/Random");
          }
        };
  }

  static boolean namesThreadLocalRandom(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).contains(THREAD_LOCAL_RANDOM);
  }

  /** A class file after an edit, and after a visitor that passes it on to the writer. */
  static byte[] edited(
      byte[] bytes, Consumer<ClassNode> edit, UnaryOperator<ClassVisitor> through) {
    ClassNode type = new ClassNode();
    reader(bytes).accept(type, 0);
    edit.accept(type);
    return written(type, bytes, through);
  }

  /** Writes a class that was read through {@link #reader}, and gives it its own version back. */
  static byte[] written(ClassNode type, byte[] original, UnaryOperator<ClassVisitor> through) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(through.apply(writer));
    byte[] changed = writer.toByteArray();
    changed[VERSION_AT] = original[VERSION_AT];
    return changed;
  }

  static ClassInfo of(byte[] bytes) {
    ClassReader reader = reader(bytes);
    ClassInfo info =
        new ClassInfo(
            reader.getSuperName(),
            List.of(reader.getInterfaces()),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new ArrayList<>());
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int i = 1; i < reader.getItemCount(); i++) {
      int at = reader.getItem(i);
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      if (tag == CLASS && !reader.readUTF8(at, buffer).startsWith("[")) {
        info.uses.add(reader.readUTF8(at, buffer));
      } else if (tag >= FIELD && tag <= INTERFACE_METHOD) {
        String owner = reader.readClass(at, buffer);
        int nameAndType = reader.getItem(reader.readUnsignedShort(at + 2));
        String name = reader.readUTF8(nameAndType, buffer);
        info.members.add(owner + "." + name);
        if (tag != FIELD) {
          info.calls.add(new Call(owner, name, reader.readUTF8(nameAndType + 2, buffer)));
        }
      } else if (tag == UTF8
          && reader.readUnsignedShort(at) > 2
          && "(L[".indexOf(bytes[at + 2]) >= 0) {
        String descriptor =
            new String(bytes, at + 2, reader.readUnsignedShort(at), StandardCharsets.UTF_8);
        IN_DESCRIPTOR.matcher(descriptor).results().forEach(found -> info.uses.add(found.group(1)));
      }
    }
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            info.declared.add(name + descriptor);
            return null;
          }

          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object value) {
            info.declared.add(name);
            return null;
          }
        },
        ClassReader.SKIP_CODE);
    return info;
  }

  /** Whether it names a member that matches a pattern. */
  boolean names(Pattern member) {
    return members.stream().anyMatch(member.asMatchPredicate());
  }
}
