package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The emoji properties, which {@link Character} has had since Java 21. */
final class Emoji {
  private Emoji() {}

  /** The set that a method of {@code Character} tests for, if the running JDK has it. */
  static @Nullable CodePointSet testedBy(String methodName) {
    Method method;
    try {
      method = Character.class.getMethod(methodName, int.class);
    } catch (NoSuchMethodException olderJdk) {
      return null;
    }
    return new PropertyScan() {
      @Override
      protected boolean test(int codePoint) {
        try {
          return (Boolean) method.invoke(null, codePoint);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(methodName, e);
        }
      }
    }.set();
  }

  /** Extended_Pictographic, which clusters need on older JDKs too; the table is Unicode 13's. */
  static CodePointSet pictographic() {
    CodePointSet current = testedBy("isExtendedPictographic");
    return current != null
        ? current
        : Ranges.of(
            "A9 AE 203C 2049 2122 2139 2194-2199 21A9-21AA 231A-231B 2328 2388 23CF 23E9-23F3"
                + " 23F8-23FA 24C2 25AA-25AB 25B6 25C0 25FB-25FE 2600-2605 2607-2612 2614-2685"
                + " 2690-2705 2708-2712 2714 2716 271D 2721 2728 2733-2734 2744 2747 274C 274E"
                + " 2753-2755 2757 2763-2767 2795-2797 27A1 27B0 27BF 2934-2935 2B05-2B07"
                + " 2B1B-2B1C 2B50 2B55 3030 303D 3297 3299 1F000-1F0FF 1F10D-1F10F 1F12F"
                + " 1F16C-1F171 1F17E-1F17F 1F18E 1F191-1F19A 1F1AD-1F1E5 1F201-1F20F 1F21A 1F22F"
                + " 1F232-1F23A 1F23C-1F23F 1F249-1F3FA 1F400-1F53D 1F546-1F64F 1F680-1F6FF"
                + " 1F774-1F77F 1F7D5-1F7FF 1F80C-1F80F 1F848-1F84F 1F85A-1F85F 1F888-1F88F"
                + " 1F8AE-1F8FF 1F90C-1F93A 1F93C-1F945 1F947-1FAFF 1FC00-1FFFD");
  }
}
