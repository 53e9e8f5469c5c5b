package marcel.semantic.classfile;

import java.lang.classfile.constantpool.ClassEntry;
import java.util.ArrayList;
import java.util.List;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** Reads the JVM's spelling of names and types. */
final class Descriptors {
  private final String text;
  private int position;

  private Descriptors(String text, int position) {
    this.text = text;
    this.position = position;
  }

  static ClassSymbol symbol(ClassEntry entry) {
    return new ClassSymbol(entry.asInternalName().replace('/', '.'));
  }

  static List<ClassSymbol> symbols(List<ClassEntry> entries) {
    List<ClassSymbol> symbols = new ArrayList<>(entries.size());
    for (ClassEntry entry : entries) {
      symbols.add(symbol(entry));
    }
    return symbols;
  }

  static Type type(String descriptor) {
    return new Descriptors(descriptor, 0).next();
  }

  static Type result(String methodDescriptor) {
    return new Descriptors(methodDescriptor, methodDescriptor.lastIndexOf(')') + 1).next();
  }

  static List<Type> parameters(String methodDescriptor) {
    Descriptors reader = new Descriptors(methodDescriptor, 1);
    List<Type> types = new ArrayList<>();
    while (!methodDescriptor.startsWith(")", reader.position)) {
      types.add(reader.next());
    }
    return types;
  }

  static String of(Type type) {
    if (type instanceof ArrayType array) {
      return "[" + of(array.element());
    }
    if (type instanceof ClassType named) {
      return "L" + named.symbol().binaryName().replace('.', '/') + ";";
    }
    return type == Primitive.BOOL
        ? "Z"
        : type == Primitive.LONG ? "J" : ((Primitive) type).name().substring(0, 1);
  }

  private Type next() {
    char first = position < text.length() ? text.charAt(position++) : '?';
    int end = first == 'L' ? text.indexOf(';', position) : -1;
    if (end >= 0) {
      Type named = ClassType.of(text.substring(position, end).replace('/', '.'));
      position = end + 1;
      return named;
    }
    return switch (first) {
      case 'V' -> Primitive.VOID;
      case 'Z' -> Primitive.BOOL;
      case 'B' -> Primitive.BYTE;
      case 'S' -> Primitive.SHORT;
      case 'C' -> Primitive.CHAR;
      case 'I' -> Primitive.INT;
      case 'J' -> Primitive.LONG;
      case 'F' -> Primitive.FLOAT;
      case 'D' -> Primitive.DOUBLE;
      case '[' -> new ArrayType(next());
      default -> throw new IllegalArgumentException("bad descriptor " + text);
    };
  }
}
