package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each fuzz target on its seeds, whole and cut short. A finding becomes a seed. */
class FuzzTest {
  @ParameterizedTest
  @EnumSource
  void seedsPass(Fuzz target) {
    for (String seed : target.seeds()) {
      for (int end = 0; end < seed.length(); ) {
        end = seed.offsetByCodePoints(end, 1);
        String input = seed.substring(0, end);
        assertDoesNotThrow(() -> target.check(input), Trials.visible(input));
      }
    }
  }
}
