package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** The lowered program while it is being put together. */
final class ProgramDraft {
  private final SymbolTable symbols;
  private final Map<ClassSymbol, ClassDraft> classes = new LinkedHashMap<>();

  ProgramDraft(Program program) {
    symbols = program.symbols();
    for (ClassDefinition definition : program.classes()) {
      ClassInfo info = symbols.find(definition.symbol());
      add(Objects.requireNonNull(info, definition.symbol().binaryName()), definition);
    }
  }

  /** Returns the table of the program as it was checked. */
  SymbolTable symbols() {
    return symbols;
  }

  ClassDraft of(ClassSymbol symbol) {
    return Objects.requireNonNull(classes.get(symbol), symbol.binaryName());
  }

  boolean defines(ClassSymbol symbol) {
    return classes.containsKey(symbol);
  }

  ClassDraft add(ClassInfo info, ClassDefinition definition) {
    ClassDraft draft = new ClassDraft(this, info, definition);
    classes.put(info.symbol(), draft);
    return draft;
  }

  Program finish() {
    List<ClassDefinition> definitions = new ArrayList<>(classes.size());
    List<ClassInfo> infos = new ArrayList<>(classes.size());
    for (ClassDraft draft : classes.values()) {
      definitions.add(draft.finishDefinition());
      infos.add(draft.finishInfo());
    }
    return new Program(new LoweredTable(infos, symbols), definitions);
  }

  private static final class LoweredTable implements SymbolTable {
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
  }
}
