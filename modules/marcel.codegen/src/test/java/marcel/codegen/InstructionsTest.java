package marcel.codegen;

import static java.lang.classfile.Opcode.DUP2_X2;
import static java.lang.classfile.Opcode.GOTO;
import static java.lang.classfile.Opcode.ICONST_1;
import static java.lang.classfile.Opcode.IFEQ;
import static java.lang.classfile.Opcode.IFLE;
import static java.lang.classfile.Opcode.IFNE;
import static java.lang.classfile.Opcode.IFNULL;
import static java.lang.classfile.Opcode.IF_ICMPGE;
import static java.lang.classfile.Opcode.IINC;
import static java.lang.classfile.Opcode.ILOAD_0;
import static java.lang.classfile.Opcode.ILOAD_1;
import static java.lang.classfile.Opcode.INVOKESTATIC;
import static java.lang.classfile.Opcode.IRETURN;
import static java.lang.classfile.Opcode.LOOKUPSWITCH;
import static java.lang.classfile.Opcode.RETURN;
import static java.lang.classfile.Opcode.TABLESWITCH;
import static marcel.codegen.FromSource.function;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.classfile.CodeElement;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.attribute.CodeAttribute;
import java.lang.classfile.instruction.BranchInstruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The code is what javac would write, or better. */
class InstructionsTest {
  private static List<Opcode> opcodes(String declaration) {
    return function(declaration).opcodes("A", "f");
  }

  private static CodeAttribute code(String declaration) {
    return (CodeAttribute) function(declaration).method("A", "f").code().orElseThrow();
  }

  @Test
  void aLoopIsOneTestAndOneJump() {
    assertThat(opcodes("void f(int i, int n) { while (i < n) i++ }"))
        .containsExactly(ILOAD_0, ILOAD_1, IF_ICMPGE, IINC, GOTO, RETURN);
  }

  @Test
  void aTestAtTheBottomJumpsBackItself() {
    assertThat(opcodes("void f(int i) { do { i -= 2 } while (i != 0) }"))
        .containsExactly(IINC, ILOAD_0, IFNE, RETURN);
  }

  @Test
  void conditionsMakeNoValues() {
    assertThat(opcodes("void f(int i, bool b) { if (!(i <= 0 || !b)) i++ }"))
        .containsExactly(ILOAD_0, IFLE, ILOAD_1, IFEQ, IINC, RETURN);
  }

  @Test
  void aConstantConditionLeavesOnlyItsBranch() {
    assertThat(opcodes("int f(int i) { if (false && i > 0) i++\nreturn true ? 1 : i }"))
        .containsExactly(ICONST_1, IRETURN);
  }

  @Test
  void noJumpLandsOnAJump() {
    CodeAttribute code =
        code(
            """
            void f(int i) {
              while (i < 100) {
                if (i > 10) {
                  if (i > 20) { i += 3 } else { i += 2 }
                } else if (i == 5) {
                  if (i > 3) i++
                  break
                } else {
                  while (i < 3) i++
                }
              }
            }
            """);
    Map<Integer, Opcode> byOffset = new HashMap<>();
    List<Label> targets = new ArrayList<>();
    int offset = 0;
    for (CodeElement element : code) {
      if (element instanceof Instruction instruction) {
        byOffset.put(offset, instruction.opcode());
        offset += instruction.sizeInBytes();
      }
      if (element instanceof BranchInstruction branch) {
        targets.add(branch.target());
      }
    }

    assertThat(targets)
        .extracting(target -> byOffset.get(code.labelToBci(target)))
        .isNotEmpty()
        .doesNotContain(GOTO);
  }

  @Test
  void switchesAreTablesOrLookups() {
    String cases = "int f(int n) -> switch (n) { 1 -> 5; 2 -> 6; %d -> 7; else -> 8 }";

    assertThat(opcodes(cases.formatted(3))).contains(TABLESWITCH);
    assertThat(opcodes(cases.formatted(3000))).contains(LOOKUPSWITCH);
  }

  @Test
  void theTruthOfAFinalTypeNeedsNoLibraryCall() {
    for (String type : List.of("String", "int[]", "Boolean", "Integer")) {
      assertThat(opcodes("int f(" + type + " value) -> value ? 1 : 2"))
          .contains(IFNULL)
          .doesNotContain(INVOKESTATIC);
    }
    assertThat(opcodes("int f(Object value) -> value ? 1 : 2")).contains(INVOKESTATIC);
  }

  @Test
  void aWriteThatIsAValueIsCopiedOnTheStack() {
    assertThat(opcodes("long f(long[] a) -> a[0] = 5l")).contains(DUP2_X2);
  }

  @Test
  void slotsAreReusedAfterABlock() {
    assertThat(code("void f() { { long a = 1l }\n{ int b = 2; int c = b } }").maxLocals())
        .isEqualTo(2);
  }

  @Test
  void anEmptyBodyHasNoHandlers() {
    CodeAttribute code =
        code("void f(int i) { try {} catch (Exception e) { i++ } finally { i-- } }");

    assertThat(code.exceptionHandlers()).isEmpty();
  }
}
