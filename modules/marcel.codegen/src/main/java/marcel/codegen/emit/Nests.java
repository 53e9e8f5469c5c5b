package marcel.codegen.emit;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.attribute.EnclosingMethodAttribute;
import java.lang.classfile.attribute.InnerClassInfo;
import java.lang.classfile.attribute.InnerClassesAttribute;
import java.lang.classfile.attribute.NestHostAttribute;
import java.lang.classfile.attribute.NestMembersAttribute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import marcel.codegen.lower.NestHosts;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.SymbolTable;

/**
 * Writes how classes nest: for the JVM, which lets nestmates share private members, and for
 * reflection and other compilers.
 */
final class Nests {
  private final SymbolTable symbols;
  private final Map<ClassSymbol, List<ClassSymbol>> membersByHost = new HashMap<>();
  private final Map<ClassSymbol, List<ClassSymbol>> anonymousByOuter = new HashMap<>();

  Nests(Program program) {
    symbols = program.symbols();
    for (ClassDefinition definition : program.classes()) {
      ClassSymbol host = NestHosts.of(definition.symbol(), symbols);
      ClassInfo info = symbols.find(definition.symbol());
      if (info != null && info.isAnonymous()) {
        anonymousByOuter.computeIfAbsent(info.outer(), _ -> new ArrayList<>()).add(info.symbol());
      }
      if (!host.equals(definition.symbol())) {
        membersByHost.computeIfAbsent(host, _ -> new ArrayList<>()).add(definition.symbol());
      }
    }
  }

  /** Comes last in a class, since InnerClasses lists every nested class that the rest names. */
  void write(ClassInfo info, Descriptors descriptors, ClassBuilder builder) {
    List<ClassSymbol> members = membersByHost.get(info.symbol());
    if (info.outer() != null) {
      builder.with(NestHostAttribute.of(descriptors.of(NestHosts.of(info.symbol(), symbols))));
    } else if (members != null) {
      builder.with(NestMembersAttribute.ofSymbols(descriptors.of(members)));
    }

    if (info.isAnonymous()) {
      builder.with(enclosingMethod(info, descriptors));
    }
    Map<ClassSymbol, InnerClassInfo> entries = new LinkedHashMap<>();
    for (ClassSymbol named : descriptors.namedClasses()) {
      addEntry(named, descriptors, entries);
    }
    // Reflection wants the class around an anonymous one to list it too, even if its code was
    // unreachable.
    for (ClassSymbol nested : anonymousByOuter.getOrDefault(info.symbol(), List.of())) {
      addEntry(nested, descriptors, entries);
    }
    for (ClassSymbol nested : info.nested()) {
      addEntry(nested, descriptors, entries);
    }
    if (!entries.isEmpty()) {
      builder.with(InnerClassesAttribute.of(List.copyOf(entries.values())));
    }
  }

  private EnclosingMethodAttribute enclosingMethod(ClassInfo anonymous, Descriptors descriptors) {
    MethodSymbol symbol = symbols.enclosingMethod(anonymous.symbol());
    Optional<MethodInfo> method = Optional.ofNullable(symbol == null ? null : symbols.find(symbol));
    return EnclosingMethodAttribute.of(
        descriptors.of(Objects.requireNonNull(anonymous.outer())),
        method.map(MethodInfo::name),
        method.map(found -> descriptors.of(found.symbol(), found.result())));
  }

  private void addEntry(
      ClassSymbol symbol, Descriptors descriptors, Map<ClassSymbol, InnerClassInfo> entries) {
    // The dollar sign spares reading the class file of every top-level class that is named.
    ClassInfo info = symbol.binaryName().indexOf('$') < 0 ? null : symbols.find(symbol);
    // A lambda's class is a nestmate, but nobody declared it as a member.
    if (info == null || info.outer() == null || info.flags().has(Flag.SYNTHETIC)) {
      return;
    }
    addEntry(info.outer(), descriptors, entries);
    entries.putIfAbsent(
        symbol,
        InnerClassInfo.of(
            descriptors.of(symbol),
            info.isAnonymous() ? Optional.empty() : Optional.of(descriptors.of(info.outer())),
            info.isAnonymous() ? Optional.empty() : Optional.of(info.simpleName()),
            AccessFlags.ofNestedClass(info)));
  }
}
