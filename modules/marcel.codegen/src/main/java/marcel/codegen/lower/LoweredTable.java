package marcel.codegen.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** The lowered classes, laid over the table of the program as it was checked. */
final class LoweredTable implements SymbolTable {
  private final List<ClassInfo> lowered;
  private final Map<ClassSymbol, ClassInfo> bySymbol = new HashMap<>();
  private final SymbolTable rest;

  LoweredTable(List<ClassInfo> lowered, SymbolTable rest) {
    this.lowered = List.copyOf(lowered);
    this.rest = rest;
    for (ClassInfo info : lowered) {
      bySymbol.put(info.symbol(), info);
    }
  }

  @Override
  public @Nullable ClassInfo find(ClassSymbol symbol) {
    ClassInfo info = bySymbol.get(symbol);
    return info != null ? info : rest.find(symbol);
  }

  @Override
  public List<ClassInfo> sourceClasses() {
    return lowered;
  }

  @Override
  public @Nullable ClassSignature signature(ClassSymbol symbol) {
    return rest.signature(symbol);
  }

  @Override
  public @Nullable MethodSignature signature(MethodSymbol symbol) {
    return rest.signature(symbol);
  }

  @Override
  public @Nullable KnownType knownType(FieldSymbol symbol) {
    return rest.knownType(symbol);
  }

  @Override
  public boolean isStrict(ClassSymbol symbol) {
    return rest.isStrict(symbol);
  }

  @Override
  public @Nullable MethodSymbol enclosingMethod(ClassSymbol symbol) {
    return rest.enclosingMethod(symbol);
  }
}
