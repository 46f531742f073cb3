package sketchbook.compile;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Finds the class that really declares a method or a field. A class file names only the type that
 * the code called it on, which may inherit it. Names are the JVM's, with slashes.
 *
 * @param classes the sketch's and its libraries'. Java's and Processing's are where a search ends.
 */
record Owners(Map<String, ClassInfo> classes) {
  private static final String TASK = "java/util/concurrent/ForkJoinTask";

  /** The classes at which a search would end too soon. */
  private static final Map<String, String> PARENTS =
      Map.of(
          "sketchbook/Sketch", ClassRewriter.APPLET,
          "java/util/concurrent/RecursiveTask", TASK,
          "java/util/concurrent/RecursiveAction", TASK,
          "java/util/concurrent/CountedCompleter", TASK);

  private Stream<String> lineage(String type) {
    return Stream.iterate(
            type,
            Objects::nonNull,
            each -> classes.containsKey(each) ? classes.get(each).superName() : null)
        .map(each -> PARENTS.getOrDefault(each, each));
  }

  private String declarer(String type, String member) {
    return lineage(type)
        .filter(each -> !classes.containsKey(each) || classes.get(each).declared().contains(member))
        .findFirst()
        .orElse(type);
  }

  boolean isA(String type, String parent) {
    return lineage(type)
        .anyMatch(
            each ->
                each.equals(parent)
                    || classes.containsKey(each)
                        && classes.get(each).interfaces().stream()
                            .anyMatch(one -> isA(one, parent)));
  }

  Call resolve(Call call) {
    return new Call(
        declarer(call.owner(), call.name() + call.descriptor()), call.name(), call.descriptor());
  }

  /** The methods that a call may run: the one that it names, and those that override it. */
  Stream<Call> targets(Call call) {
    return Stream.concat(
            Stream.of(call.owner()),
            classes.keySet().stream().filter(type -> isA(type, call.owner())))
        .map(type -> resolve(new Call(type, call.name(), call.descriptor())))
        .distinct();
  }

  /** A field, as the class that declares it, a dot and its name. */
  String field(String owner, String name) {
    return declarer(owner, name) + "." + name;
  }
}
