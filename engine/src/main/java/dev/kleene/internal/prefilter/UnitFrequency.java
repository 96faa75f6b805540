package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.CodePointSet;

/** Rough odds of meeting a unit in prose, code or logs. They steer choices, never answers. */
final class UnitFrequency {
  /** From the commonest down; each is taken to be a fixed fraction as common as the one before. */
  private static final String RANKED =
      " etoainsrhldu\n"
          + "cm.fpgy,w0b1-v2_k:I\"'T3S/4A5()EC9=867xRNPMDOLHWBFj?zqG!;UY[]*#VK\t\r"
          + "<>J{}+X&%\\Q|@Z$`~^";

  private static final double[] ASCII = new double[128];

  static {
    double odds = 0.075;
    for (int rank = 0; rank < RANKED.length(); rank++) {
      ASCII[RANKED.charAt(rank)] = odds;
      odds *= rank < 24 ? 0.91 : 0.955;
    }
    ASCII[' '] = 0.16;
  }

  private UnitFrequency() {}

  /** A pattern that names non-ASCII units is taken to be for a text full of them. */
  static double of(int unit, boolean utf8) {
    if (unit < 128) {
      return ASCII[unit] + 1e-5;
    } else if (utf8) {
      return unit < 0xC0 ? 0.012 : unit < 0xE0 ? 0.2 : 0.05;
    }
    return unit >= 0x3000 ? 0.002 : Character.isUpperCase(unit) ? 0.002 : 0.025;
  }

  static double of(CodePointSet units, boolean utf8) {
    double ascii = 0;
    double others = 0;
    for (int range = 0; range < units.rangeCount(); range++) {
      for (int unit = units.first(range); unit <= units.last(range) && others < 0.8; unit++) {
        ascii += unit < 128 ? of(unit, utf8) : 0;
        others += unit < 128 ? 0 : of(unit, utf8);
      }
    }
    return Math.min(1, Math.max(ascii, others));
  }
}
