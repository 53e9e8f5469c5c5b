package marcel.codegen.emit;

import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.ConstantPoolBuilder;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marcel.codegen.CompiledClass;
import marcel.lexer.Diagnosed;
import marcel.lexer.stack.SideBySide;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.symbol.ClassSymbol;

/** Writes every class of a lowered program, or finds out what is too large to be written. */
public final class ProgramEmitter {
  private static final int CLASSES_PER_PIECE = 16;

  private final Program program;
  private final Nests nests;
  private final ClassFile format;
  private final Map<ClassSymbol, ClassDesc> classNames = new ConcurrentHashMap<>();
  private final Limits limits = new Limits();

  private sealed interface Outcome {}

  private record Written(CompiledClass compiled) implements Outcome {}

  private record TooLarge(ClassDefinition definition, Limits.Exceeded exceeded)
      implements Outcome {}

  private ProgramEmitter(Program program) {
    this.program = program;
    this.nests = new Nests(program);
    this.format =
        ClassFile.of(
            ClassFile.ClassHierarchyResolverOption.of(new SymbolTableHierarchy(program.symbols())),
            // Dead code would be a fault here. Kept, it fails loudly instead of being patched.
            ClassFile.DeadCodeOption.KEEP_DEAD_CODE);
  }

  /** {@return the class files, or none if there are diagnostics} */
  public static Diagnosed<List<CompiledClass>> emit(Program program) {
    return new ProgramEmitter(program).emitAll();
  }

  private Diagnosed<List<CompiledClass>> emitAll() {
    for (ClassDefinition definition : program.classes()) {
      limits.checkSignatures(definition);
    }
    List<CompiledClass> classes = new ArrayList<>(program.classes().size());
    if (limits.diagnostics().isEmpty()) {
      for (List<Outcome> piece :
          SideBySide.map(SideBySide.runsOf(CLASSES_PER_PIECE, program.classes()), this::attempt)) {
        for (Outcome outcome : piece) {
          switch (outcome) {
            case Written written -> classes.add(written.compiled());
            case TooLarge tooLarge -> reportTooLarge(tooLarge.definition(), tooLarge.exceeded());
          }
        }
      }
    }
    return new Diagnosed<>(
        limits.diagnostics().isEmpty() ? List.copyOf(classes) : List.of(), limits.diagnostics());
  }

  private List<Outcome> attempt(List<ClassDefinition> definitions) {
    List<Outcome> outcomes = new ArrayList<>(definitions.size());
    for (ClassDefinition definition : definitions) {
      try {
        outcomes.add(
            new Written(CompiledClass.of(definition.symbol().binaryName(), write(definition))));
      } catch (Limits.Exceeded exceeded) {
        outcomes.add(new TooLarge(definition, exceeded));
      }
    }
    return outcomes;
  }

  /** The Class-File API fails for a class as a whole, so each method is tried again alone. */
  private void reportTooLarge(ClassDefinition definition, Limits.Exceeded whole) {
    boolean found = false;
    if (fits(definition.withMethods(List.of()))) {
      for (MethodDefinition method : definition.methods()) {
        try {
          write(definition.withMethods(List.of(method)));
        } catch (Limits.Exceeded exceeded) {
          limits.report(definition, method, exceeded);
          found = true;
        }
      }
    }
    if (!found) {
      limits.report(definition, whole);
    }
  }

  private boolean fits(ClassDefinition definition) {
    try {
      write(definition);
      return true;
    } catch (Limits.Exceeded exceeded) {
      return false;
    }
  }

  private byte[] write(ClassDefinition definition) {
    ConstantPoolBuilder pool = ConstantPoolBuilder.of();
    try {
      Descriptors descriptors = new Descriptors(program.symbols(), classNames);
      ClassEmitter emitter = new ClassEmitter(definition, program.symbols(), descriptors, nests);
      return format.build(pool.classEntry(emitter.descriptor()), pool, emitter);
    } catch (RuntimeException failure) {
      throw Limits.explain(failure, pool);
    }
  }
}
