package marcel.codegen.emit;

import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;

/** The JVM's names for types, as used by one class file. It remembers the classes named. */
final class Descriptors {
  private final SymbolTable symbols;
  private final Map<ClassSymbol, ClassDesc> ofProgram;
  private final Map<ClassSymbol, ClassDesc> named = new LinkedHashMap<>();

  /** {@code ofProgram} is shared by all class files, since making a name means validating it. */
  Descriptors(SymbolTable symbols, Map<ClassSymbol, ClassDesc> ofProgram) {
    this.ofProgram = ofProgram;
    this.symbols = symbols;
  }

  /** Returns what a value of this type is on the operand stack. */
  static TypeKind kind(Type type) {
    if (!(type instanceof Primitive primitive)) {
      return TypeKind.REFERENCE;
    }
    return switch (primitive) {
      case VOID -> TypeKind.VOID;
      case BOOL -> TypeKind.BOOLEAN;
      case BYTE -> TypeKind.BYTE;
      case SHORT -> TypeKind.SHORT;
      case CHAR -> TypeKind.CHAR;
      case INT -> TypeKind.INT;
      case LONG -> TypeKind.LONG;
      case FLOAT -> TypeKind.FLOAT;
      case DOUBLE -> TypeKind.DOUBLE;
    };
  }

  ClassDesc of(ClassSymbol symbol) {
    ClassDesc descriptor = named.get(symbol);
    if (descriptor == null) {
      descriptor = ofProgram.computeIfAbsent(symbol, key -> ClassDesc.of(key.binaryName()));
      named.put(symbol, descriptor);
    }
    return descriptor;
  }

  List<ClassDesc> of(List<ClassSymbol> classes) {
    List<ClassDesc> descriptors = new ArrayList<>(classes.size());
    for (ClassSymbol symbol : classes) {
      descriptors.add(of(symbol));
    }
    return descriptors;
  }

  ClassDesc of(Type type) {
    return switch (type) {
      case ClassType object -> of(object.symbol());
      case Primitive _ -> kind(type).upperBound();
      case ArrayType array -> arrayOf(of(array.element()));
      case PseudoType _ -> ConstantDescs.CD_Object;
    };
  }

  /** The constructor of an inner class takes the enclosing instance first. */
  MethodTypeDesc of(MethodSymbol method, Type result) {
    List<Type> types = method.parameterTypes();
    int first = takesLink(method) ? 1 : 0;
    ClassDesc[] parameters = new ClassDesc[first + types.size()];
    if (first == 1) {
      ClassInfo owner = Objects.requireNonNull(symbols.find(method.owner()));
      parameters[0] = of(Objects.requireNonNull(owner.outer()));
    }
    for (int i = 0; i < types.size(); i++) {
      parameters[first + i] = of(types.get(i));
    }
    return MethodTypeDesc.of(of(result), parameters);
  }

  boolean takesLink(MethodSymbol method) {
    ClassInfo owner = method.isConstructor() ? symbols.find(method.owner()) : null;
    return owner != null && owner.isInner();
  }

  boolean isInterface(Type type) {
    ClassInfo info = type instanceof ClassType object ? symbols.find(object.symbol()) : null;
    return info != null && info.isInterface();
  }

  /** Returns the classes named so far, in the order of their first use. */
  List<ClassSymbol> namedClasses() {
    return List.copyOf(named.keySet());
  }

  private static ClassDesc arrayOf(ClassDesc element) {
    if (element.descriptorString().lastIndexOf('[') + 1 >= Limits.MAX_DIMENSIONS) {
      throw new Limits.Exceeded(Limits.Limit.DIMENSIONS);
    }
    return element.arrayType();
  }
}
