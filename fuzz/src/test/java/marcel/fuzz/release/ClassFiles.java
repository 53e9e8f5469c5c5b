package marcel.fuzz.release;

import java.lang.classfile.AccessFlags;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.reflect.AccessFlag;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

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
