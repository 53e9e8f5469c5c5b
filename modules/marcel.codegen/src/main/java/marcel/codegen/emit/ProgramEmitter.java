package marcel.codegen.emit;

import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.ConstantPoolBuilder;
import java.util.ArrayList;
import java.util.List;
import marcel.codegen.CompiledClass;
import marcel.lexer.Diagnosed;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Program;

/** Writes every class of a lowered program, or finds out what is too large to be written. */
public final class ProgramEmitter {
  private final Program program;
  private final Nests nests;
  private final ClassFile format;
  private final Limits limits = new Limits();

  private ProgramEmitter(Program program) {
    this.program = program;
    this.nests = new Nests(program);
    this.format =
        ClassFile.of(
            ClassFile.ClassHierarchyResolverOption.of(new TableHierarchy(program.symbols())),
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
      for (ClassDefinition definition : program.classes()) {
        emitClass(definition, classes);
      }
    }
    return new Diagnosed<>(
        limits.diagnostics().isEmpty() ? List.copyOf(classes) : List.of(), limits.diagnostics());
  }

  private void emitClass(ClassDefinition definition, List<CompiledClass> classes) {
    try {
      classes.add(CompiledClass.of(definition.symbol().binaryName(), write(definition)));
    } catch (Limits.Exceeded whole) {
      blame(definition, whole);
    }
  }

  /** The Class-File API fails for a class as a whole, so each method is tried again alone. */
  private void blame(ClassDefinition definition, Limits.Exceeded whole) {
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
      ClassEmitter emitter = new ClassEmitter(definition, program.symbols(), nests);
      return format.build(pool.classEntry(emitter.descriptor()), pool, emitter);
    } catch (RuntimeException failure) {
      throw Limits.explain(failure, pool);
    }
  }
}
