package marcel.codegen.emit;

import java.lang.classfile.ClassFile;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;

/** The bits that a class file has for modifiers. */
final class AccessFlags {
  private static final int ONLY_FOR_MEMBERS =
      ClassFile.ACC_PRIVATE | ClassFile.ACC_PROTECTED | ClassFile.ACC_STATIC;

  private AccessFlags() {}

  static int ofMember(Flags flags) {
    int bits = 0;
    for (Flag flag : Flag.values()) {
      bits |= flags.has(flag) ? bit(flag) : 0;
    }
    return bits;
  }

  /** The flags as declared, which only the InnerClasses attribute can hold. */
  static int ofNestedClass(ClassInfo info) {
    int abstractInterface = ClassFile.ACC_INTERFACE | ClassFile.ACC_ABSTRACT;
    return ofMember(info.isAnonymous() ? info.flags().without(Flag.STATIC) : info.flags())
        | switch (info.kind()) {
          case CLASS -> 0;
          case ENUM -> ClassFile.ACC_ENUM;
          case INTERFACE -> abstractInterface;
          case ANNOTATION -> abstractInterface | ClassFile.ACC_ANNOTATION;
        };
  }

  /** To the JVM a protected class is public, and a private one is visible in its package. */
  static int ofClass(ClassInfo info) {
    return (ofNestedClass(info) & ~ONLY_FOR_MEMBERS)
        | (info.flags().has(Flag.PROTECTED) ? ClassFile.ACC_PUBLIC : 0)
        | (info.isInterface() ? 0 : ClassFile.ACC_SUPER);
  }

  private static int bit(Flag flag) {
    return switch (flag) {
      case PUBLIC -> ClassFile.ACC_PUBLIC;
      case PROTECTED -> ClassFile.ACC_PROTECTED;
      case PRIVATE -> ClassFile.ACC_PRIVATE;
      case STATIC -> ClassFile.ACC_STATIC;
      case FINAL -> ClassFile.ACC_FINAL;
      case ABSTRACT -> ClassFile.ACC_ABSTRACT;
      case VARIADIC -> ClassFile.ACC_VARARGS;
      case BRIDGE -> ClassFile.ACC_BRIDGE;
      case SYNTHETIC -> ClassFile.ACC_SYNTHETIC;
      case ENUM_CONSTANT -> ClassFile.ACC_ENUM;
      case SYNCHRONIZED -> ClassFile.ACC_SYNCHRONIZED;
      case VOLATILE -> ClassFile.ACC_VOLATILE;
      case TRANSIENT -> ClassFile.ACC_TRANSIENT;
      case SEALED, ANONYMOUS, OPTIONAL_ELEMENT -> 0;
    };
  }
}
