package marcel.semantic.classfile;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.attribute.InnerClassInfo;
import java.lang.classfile.attribute.InnerClassesAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;

/** Reads what a class file says of the class itself. Its members wait until they are needed. */
final class ClassHeaders {
  private ClassHeaders() {}

  static ClassInfo read(ClassSymbol symbol, ClassModel model) {
    int access = model.flags().flagsMask();
    ClassSymbol outer = null;
    List<ClassSymbol> nested = new ArrayList<>();
    Optional<InnerClassesAttribute> table = model.findAttribute(Attributes.innerClasses());
    for (InnerClassInfo entry :
        table.isEmpty() ? List.<InnerClassInfo>of() : table.get().classes()) {
      if (entry.outerClass().isEmpty()) {
        continue;
      }
      ClassSymbol holder = Descriptors.symbol(entry.outerClass().get());
      ClassSymbol member = Descriptors.symbol(entry.innerClass());
      if (member.equals(symbol)) {
        // Only this table keeps a nested class's private, protected and static.
        outer = holder;
        access = entry.flagsMask();
      } else if (holder.equals(symbol)) {
        nested.add(member);
      }
    }
    Flags flags = flags(access);
    if (model.findAttribute(Attributes.permittedSubclasses()).isPresent()) {
      flags = flags.with(Flag.SEALED);
    }
    return new ClassInfo(
        symbol,
        kind(access),
        flags,
        model.superclass().isEmpty() ? null : Descriptors.symbol(model.superclass().get()),
        Descriptors.symbols(model.interfaces()),
        outer,
        nested,
        new LazyMembers(symbol, model, outer != null && !flags.has(Flag.STATIC)),
        AnnotationValues.of(model));
  }

  /** {@return the flags that mean the same on a class, a field and a method} */
  static Flags flags(int access) {
    Flags flags = Flags.of();
    flags = add(flags, access, ClassFile.ACC_PUBLIC, Flag.PUBLIC);
    flags = add(flags, access, ClassFile.ACC_PROTECTED, Flag.PROTECTED);
    flags = add(flags, access, ClassFile.ACC_PRIVATE, Flag.PRIVATE);
    flags = add(flags, access, ClassFile.ACC_STATIC, Flag.STATIC);
    flags = add(flags, access, ClassFile.ACC_FINAL, Flag.FINAL);
    flags = add(flags, access, ClassFile.ACC_ABSTRACT, Flag.ABSTRACT);
    return add(flags, access, ClassFile.ACC_SYNTHETIC, Flag.SYNTHETIC);
  }

  static Flags add(Flags flags, int access, int mask, Flag flag) {
    return (access & mask) == 0 ? flags : flags.with(flag);
  }

  private static ClassInfo.Kind kind(int access) {
    if ((access & ClassFile.ACC_ANNOTATION) != 0) {
      return ClassInfo.Kind.ANNOTATION;
    }
    if ((access & ClassFile.ACC_INTERFACE) != 0) {
      return ClassInfo.Kind.INTERFACE;
    }
    return (access & ClassFile.ACC_ENUM) != 0 ? ClassInfo.Kind.ENUM : ClassInfo.Kind.CLASS;
  }
}
