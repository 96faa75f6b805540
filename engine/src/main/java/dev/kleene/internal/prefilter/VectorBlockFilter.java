package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Text;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tests probes with the Vector API, as marks are asked for. It is compiled apart and loaded by
 * name, so that nothing else needs that module.
 */
final class VectorBlockFilter extends BlockFilter {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Short> CHARS = ShortVector.SPECIES_PREFERRED;

  private MaskedUnit[] probes = {};
  private boolean utf8;
  private byte[] bytes = {};
  private int base;
  private char[] chars = {};

  @Override
  boolean suitsProcessor() {
    // A trial run, which also shows whether the API is still the one that this was built for.
    MaskedUnit probe = new MaskedUnit(0, 0xFFFF, 1);
    int count = 2 * BYTES.length();
    mark(new Text(new byte[count]), 0, count, new MaskedUnit[] {probe, probe});
    int inBytes = next(0, count);
    mark(new Text(" ".repeat(count)), 0, count, probes);
    return BYTES.length() >= 16 && inBytes == count && next(0, count) == count;
  }

  @Override
  void mark(Text text, int from, int count, MaskedUnit[] probes) {
    this.probes = probes;
    utf8 = text.utf8;
    bytes = text.bytes;
    base = from;
    if (!utf8) {
      chars = chars.length > 0 ? chars : new char[BLOCK + Needle.MAX_LENGTH];
      text.copy(from, Math.min(count + Needle.MAX_LENGTH, text.to - from), chars);
    }
  }

  @Override
  int next(int from, int count) {
    MaskedUnit a = probes[0];
    MaskedUnit b = probes[1];
    MaskedUnit c = probes[probes.length - 1];
    return utf8 ? nextByte(a, b, c, from, count) : nextChar(a, b, c, from, count);
  }

  private int nextByte(MaskedUnit a, MaskedUnit b, MaskedUnit c, int at, int count) {
    for (; at <= count - BYTES.length(); at += BYTES.length()) {
      VectorMask<Byte> passed =
          wrongBytes(a, at).or(wrongBytes(b, at)).or(wrongBytes(c, at)).eq((byte) 0);
      if (passed.anyTrue()) {
        return at + passed.firstTrue();
      }
    }
    return nextInTail(at, count);
  }

  private ByteVector wrongBytes(MaskedUnit probe, int at) {
    return ByteVector.fromArray(BYTES, bytes, base + at + probe.offset())
        .and((byte) probe.mask())
        .sub((byte) probe.value());
  }

  private int nextChar(MaskedUnit a, MaskedUnit b, MaskedUnit c, int at, int count) {
    for (; at <= count - CHARS.length(); at += CHARS.length()) {
      VectorMask<Short> passed =
          wrongChars(a, at).or(wrongChars(b, at)).or(wrongChars(c, at)).eq((short) 0);
      if (passed.anyTrue()) {
        return at + passed.firstTrue();
      }
    }
    return nextInTail(at, count);
  }

  private ShortVector wrongChars(MaskedUnit probe, int at) {
    return ShortVector.fromCharArray(CHARS, chars, at + probe.offset())
        .and((short) probe.mask())
        .sub((short) probe.value());
  }

  /** Less than a vector is left, which the rarest probe goes through alone. */
  private int nextInTail(int at, int count) {
    MaskedUnit probe = probes[0];
    for (; at < count; at++) {
      int index = at + probe.offset();
      if (probe.passes(utf8 ? bytes[base + index] & 0xFF : chars[index])) {
        break;
      }
    }
    return at;
  }
}
