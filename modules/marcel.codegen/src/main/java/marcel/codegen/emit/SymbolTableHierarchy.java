package marcel.codegen.emit;

import java.lang.classfile.ClassHierarchyResolver;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.SymbolTable;

/**
 * Tells the stack map generator about superclasses, for where two paths of the code meet. The
 * default resolver would not see the classes that are being compiled.
 */
final class SymbolTableHierarchy implements ClassHierarchyResolver {
  private final SymbolTable symbols;

  SymbolTableHierarchy(SymbolTable symbols) {
    this.symbols = symbols;
  }

  @Override
  public ClassHierarchyInfo getClassInfo(ClassDesc type) {
    String descriptor = type.descriptorString();
    String binaryName = descriptor.substring(1, descriptor.length() - 1).replace('/', '.');
    ClassInfo info = symbols.find(new ClassSymbol(binaryName));
    if (info == null) {
      // A missing class merges to Object, which the verifier accepts without loading anything.
      return ClassHierarchyInfo.ofClass(
          type.equals(ConstantDescs.CD_Object) ? null : ConstantDescs.CD_Object);
    }
    if (info.isInterface()) {
      return ClassHierarchyInfo.ofInterface();
    }
    ClassSymbol superclass = info.superclass();
    return ClassHierarchyInfo.ofClass(
        superclass == null ? null : ClassDesc.of(superclass.binaryName()));
  }
}
