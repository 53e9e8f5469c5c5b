package marcel.fuzz.running;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts a program's calls and passes of loops. Unlike a clock, it ends an endless program within
 * milliseconds, and at the same place each time.
 */
public final class Meter {
  /** The stack maps are copied, so that the JVM verifies the compiler's own. */
  private static final ClassFile FORMAT = ClassFile.of(ClassFile.StackMapsOption.DROP_STACK_MAPS);

  private static final ClassDesc SELF = ClassDesc.of(Meter.class.getName());
  private static final AtomicLong STEPS_LEFT = new AtomicLong();

  private static final class Spent extends Error {
    Spent() {
      super(null, null, false, false);
    }
  }

  private Meter() {}

  /** Once it has thrown it always throws, so a program that catches the error still ends. */
  public static void step() {
    if (STEPS_LEFT.decrementAndGet() < 0) {
      throw new Spent();
    }
  }

  static void allow(long steps) {
    STEPS_LEFT.set(steps);
  }

  static void spend() {
    STEPS_LEFT.set(-1);
  }

  static boolean isSpent() {
    return STEPS_LEFT.get() < 0;
  }

  /** The class with a step at the start of each method, and before each jump backward. */
  static byte[] install(byte[] classFile) {
    try {
      return FORMAT.transformClass(
          FORMAT.parse(classFile),
          ClassTransform.transformingMethods(
              (method, element) -> {
                if (element instanceof CodeModel body) {
                  method.withCode(code -> copyWithSteps(body, code));
                } else {
                  method.with(element);
                }
              }));
    } catch (IllegalArgumentException _) {
      // The class is malformed, which the JVM will say, or a method has no room for more code.
      return classFile;
    }
  }

  private static void copyWithSteps(CodeModel body, CodeBuilder code) {
    Set<Label> passed = new HashSet<>();
    code.invokestatic(SELF, "step", ConstantDescs.MTD_void);
    for (CodeElement element : body) {
      if (element instanceof LabelTarget target) {
        passed.add(target.label());
      } else if (element instanceof BranchInstruction jump && passed.contains(jump.target())) {
        code.invokestatic(SELF, "step", ConstantDescs.MTD_void);
      }
      code.with(element);
    }
    body.findAttribute(Attributes.stackMapTable()).ifPresent(code::with);
  }
}
