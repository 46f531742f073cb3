package sketchbook.compile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.MethodInsnNode;

/** A method, as a class file names it. */
record Call(String owner, String name, String descriptor) {
  static Call of(MethodInsnNode call) {
    return new Call(call.owner, call.name, call.desc);
  }

  /** Whether a pattern matches its class, a dot and its name, with or without its descriptor. */
  boolean is(Pattern method) {
    Matcher whole = method.matcher(owner + "." + name);
    // A longer text can match only if the pattern read this one to its end.
    return whole.matches()
        || whole.hitEnd() && whole.reset(owner + "." + name + descriptor).matches();
  }
}
