package marcel.fuzz.release;

import java.lang.classfile.AccessFlags;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeModel;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.reflect.AccessFlag;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What can be told of a program's classes without running them. */
final class ClassFiles {
  /** Members that take, give or belong to files, the network or a process. */
  private static final Pattern OUTSIDE =
      Pattern.compile(
          "java/io/(File|RandomAccessFile)|java/nio/(file|channels)/|java/net/|java/sql/|marcel/io/"
              + "|java/lang/(Process|Runtime\\b|System\\.exit)");

  private static final int ACCESS =
      ClassFile.ACC_PUBLIC | ClassFile.ACC_PROTECTED | ClassFile.ACC_STATIC | ClassFile.ACC_FINAL;

  private ClassFiles() {}

  /** A mutant of a program that deletes a file might delete another, so it is never run. */
  static boolean reachOutside(Product product) {
    for (byte[] bytes : product.classes().values()) {
      for (PoolEntry entry : ClassFile.of().parse(bytes).constantPool()) {
        if (entry instanceof MemberRefEntry member) {
          String text = member.owner().asInternalName() + "." + member.name() + member.type();
          if (OUTSIDE.matcher(text).find()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Something that other compiled code could link to before, and cannot now. */
  static Optional<String> lostMember(Product before, Product now) {
    Set<String> lost = members(before);
    lost.removeAll(members(now));
    return lost.stream().findFirst();
  }

  /** The methods that are now called in more places, after a +, or in fewer, after a -. */
  static List<String> changedCalls(Product before, Product now) {
    Map<String, Integer> added = new TreeMap<>();
    calls(now).forEach(call -> added.merge(call, 1, Integer::sum));
    calls(before).forEach(call -> added.merge(call, -1, Integer::sum));
    added.values().removeIf(count -> count == 0);
    return added.keySet().stream().map(call -> (added.get(call) > 0 ? "+" : "-") + call).toList();
  }

  private static Stream<String> calls(Product product) {
    return product.classes().values().stream()
        .flatMap(bytes -> ClassFile.of().parse(bytes).methods().stream())
        .flatMap(method -> method.code().stream())
        .flatMap(CodeModel::elementStream)
        .filter(InvokeInstruction.class::isInstance)
        .map(InvokeInstruction.class::cast)
        .map(call -> call.owner().asSymbol().displayName() + "." + call.name());
  }

  private static Set<String> members(Product product) {
    Set<String> members = new LinkedHashSet<>();
    for (byte[] bytes : product.classes().values()) {
      ClassModel type = ClassFile.of().parse(bytes);
      if (type.flags().has(AccessFlag.SYNTHETIC)) {
        continue;
      }
      String owner = type.thisClass().asInternalName() + ".";
      type.fields()
          .forEach(f -> add(members, f.flags(), owner + f.fieldName() + ":" + f.fieldType()));
      type.methods().stream()
          .filter(m -> !m.methodName().equalsString("<clinit>"))
          .forEach(m -> add(members, m.flags(), owner + m.methodName() + m.methodType()));
    }
    return members;
  }

  private static void add(Set<String> members, AccessFlags flags, String member) {
    if (!flags.has(AccessFlag.PRIVATE) && !flags.has(AccessFlag.SYNTHETIC)) {
      members.add(member + ", with the flags 0x" + Integer.toHexString(flags.flagsMask() & ACCESS));
    }
  }
}
