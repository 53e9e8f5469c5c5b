package marcel.util.primitives.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Base64;
import java.util.List;
import marcel.lang.DynamicObject;
import marcel.lang.IntRanges;
import marcel.lang.LongRanges;
import marcel.util.primitives.collections.lists.CharArrayList;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.lists.IntList;
import marcel.util.primitives.collections.sets.DoubleOpenHashSet;
import marcel.util.primitives.collections.sets.LongOpenHashSet;
import org.junit.jupiter.api.Test;

final class SerialFormTest {
  /** Users have such streams in their files, so this text may never change. */
  private static final String STORED =
      """
      rO0ABXVyABNbTGphdmEubGFuZy5PYmplY3Q7kM5YnxBzKWwCAAB4cAAAAAZzcgA1bWFyY2VsLnV0aWwucHJpbWl0
      aXZlcy5jb2xsZWN0aW9ucy5saXN0cy5JbnRBcnJheUxpc3QAAAAAAAAAAQMAAHhwdXIAAltJTbpgJnbqsqUCAAB4
      cAAAAAIAAAADAAAAAXhzcgA9bWFyY2VsLnV0aWwucHJpbWl0aXZlcy5jb2xsZWN0aW9ucy5saXN0cy5Vbm1vZGlm
      aWFibGVDaGFyTGlzdAAAAAAAAAABAgABTAAEbGlzdHQAM0xtYXJjZWwvdXRpbC9wcmltaXRpdmVzL2NvbGxlY3Rp
      b25zL2xpc3RzL0NoYXJMaXN0O3hwc3IANm1hcmNlbC51dGlsLnByaW1pdGl2ZXMuY29sbGVjdGlvbnMubGlzdHMu
      Q2hhckFycmF5TGlzdAAAAAAAAAABAwAAeHB1cgACW0OwJmaw4l2ErAIAAHhwAAAAAgBoAGl4c3IAN21hcmNlbC51
      dGlsLnByaW1pdGl2ZXMuY29sbGVjdGlvbnMuc2V0cy5Mb25nT3Blbkhhc2hTZXQAAAAAAAAAAQMAAHhwdXIAAltK
      eCAEtRKxdZMCAAB4cAAAAAEAAAEAAAAAAHhzcgA9bWFyY2VsLnV0aWwucHJpbWl0aXZlcy5jb2xsZWN0aW9ucy5z
      ZXRzLlVubW9kaWZpYWJsZURvdWJsZVNldAAAAAAAAAABAgABTAADc2V0dAAzTG1hcmNlbC91dGlsL3ByaW1pdGl2
      ZXMvY29sbGVjdGlvbnMvc2V0cy9Eb3VibGVTZXQ7eHBzcgA5bWFyY2VsLnV0aWwucHJpbWl0aXZlcy5jb2xsZWN0
      aW9ucy5zZXRzLkRvdWJsZU9wZW5IYXNoU2V0AAAAAAAAAAEDAAB4cHVyAAJbRD6mjBSrY1oeAgAAeHAAAAABgAAA
      AAAAAAB4c3IAFG1hcmNlbC5sYW5nLkludFJhbmdlAAAAAAAAAAECAANaAAVlbXB0eUkABGZyb21JAAJ0b3hwAAAA
      AAkAAAAGc3IAFW1hcmNlbC5sYW5nLkxvbmdSYW5nZQAAAAAAAAABAgADWgAFZW1wdHlKAARmcm9tSgACdG94cAEA
      AAAAAAAAAAAAAAAAAAAA
      """;

  private static Object[] samples() {
    return new Object[] {
      IntArrayList.of(3, 1),
      new CharArrayList("hi").asUnmodifiable(),
      LongOpenHashSet.of(1L << 40),
      DoubleOpenHashSet.of(-0.0).asUnmodifiable(),
      IntRanges.of(9, 6),
      LongRanges.ofToExclusive(1, 1)
    };
  }

  @Test
  void theFormIsFixed() throws Exception {
    byte[] stored = Base64.getMimeDecoder().decode(STORED);
    assertThat((Object[]) read(stored)).containsExactly(samples());
    assertThat(write(samples())).isEqualTo(stored);
  }

  @Test
  void aViewStaysLinkedToItsListAndReadOnly() throws Exception {
    IntList list = IntArrayList.of(1);
    IntList[] copies = (IntList[]) read(write(new IntList[] {list, list.asUnmodifiable()}));
    copies[0].add(2);
    assertThat(copies[1].toIntArray()).containsExactly(1, 2);
    assertThatThrownBy(() -> copies[1].add(3)).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aPartOfAListIsWrittenWithoutTheRest() throws Exception {
    assertThat(write(IntArrayList.of(5, 6, 7, 8).subList(1, 3)))
        .isEqualTo(write(IntArrayList.of(6, 7)));
  }

  @Test
  void aDynamicObjectsViewOfAnArrayIsSerializable() throws Exception {
    assertThat(read(write(DynamicObject.of(new int[] {4, 2}).asList()))).isEqualTo(List.of(4, 2));
  }

  @Test
  void elementsOfAnotherTypeAreRefused() throws Exception {
    for (Object collection : List.of(IntArrayList.of(1), LongOpenHashSet.of(1))) {
      var bytes = new ByteArrayOutputStream();
      try (var stream =
          new ObjectOutputStream(bytes) {
            {
              enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object written) {
              return written.getClass().isArray() ? "text" : written;
            }
          }) {
        stream.writeObject(collection);
      }
      assertThatThrownBy(() -> read(bytes.toByteArray()))
          .isInstanceOf(InvalidObjectException.class);
    }
  }

  private static byte[] write(Object value) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var stream = new ObjectOutputStream(bytes)) {
      stream.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
