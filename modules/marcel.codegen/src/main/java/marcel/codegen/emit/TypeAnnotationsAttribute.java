package marcel.codegen.emit;

import java.lang.classfile.AttributeMapper;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.BufWriter;
import java.lang.classfile.ClassReader;
import java.lang.classfile.CustomAttribute;
import java.lang.classfile.TypeAnnotation;
import java.lang.classfile.TypeAnnotation.TargetInfo;
import java.lang.classfile.TypeAnnotation.TypePathComponent;
import java.util.List;

/**
 * The attribute {@code RuntimeVisibleTypeAnnotations}, for annotations that have no elements. The
 * JDK's own writer links a pattern switch, which no start-up cache holds, and any {@code ?} or
 * {@code @data} in a script would pay for that.
 */
final class TypeAnnotationsAttribute extends CustomAttribute<TypeAnnotationsAttribute> {
  private static final AttributeMapper<TypeAnnotationsAttribute> MAPPER = new Mapper();

  private final List<TypeAnnotation> marks;

  TypeAnnotationsAttribute(List<TypeAnnotation> marks) {
    super(MAPPER);
    this.marks = marks;
  }

  private static final class Mapper implements AttributeMapper<TypeAnnotationsAttribute> {
    @Override
    public String name() {
      return Attributes.NAME_RUNTIME_VISIBLE_TYPE_ANNOTATIONS;
    }

    @Override
    public AttributeStability stability() {
      return AttributeStability.CP_REFS;
    }

    @Override
    public TypeAnnotationsAttribute readAttribute(
        AttributedElement owner, ClassReader reader, int position) {
      throw new UnsupportedOperationException("the JDK's own mapper reads this attribute");
    }

    /** JVMS 4.7.20. */
    @Override
    public void writeAttribute(BufWriter out, TypeAnnotationsAttribute attribute) {
      out.writeIndex(out.constantPool().utf8Entry(name()));
      out.writeInt(0);
      int start = out.size();
      out.writeU2(attribute.marks.size());
      for (TypeAnnotation mark : attribute.marks) {
        writeTarget(out, mark.targetInfo());
        out.writeU1(mark.targetPath().size());
        for (TypePathComponent step : mark.targetPath()) {
          out.writeU1(step.typePathKind().tag());
          out.writeU1(step.typeArgumentIndex());
        }
        out.writeIndex(mark.annotation().className());
        out.writeU2(0);
      }
      out.patchInt(start - Integer.BYTES, Integer.BYTES, out.size() - start);
    }

    private static void writeTarget(BufWriter out, TargetInfo target) {
      out.writeU1(target.targetType().targetTypeValue());
      switch (target) {
        case TypeAnnotation.EmptyTarget _ -> {}
        case TypeAnnotation.SupertypeTarget parent -> out.writeU2(parent.supertypeIndex());
        case TypeAnnotation.FormalParameterTarget parameter ->
            out.writeU1(parameter.formalParameterIndex());
        case TypeAnnotation.TypeParameterBoundTarget bound -> {
          out.writeU1(bound.typeParameterIndex());
          out.writeU1(bound.boundIndex());
        }
        default -> throw new IllegalArgumentException("no '?' stands at " + target);
      }
    }
  }
}
