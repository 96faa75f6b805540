package dev.kleene.cli.search.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static final int WINDOW = 5;

  private final AtomicInteger claimed = new AtomicInteger();
  private final List<Integer> delivered = new ArrayList<>();

  private void run(int jobs, IntPredicate goesOn) {
    Pipeline.Worker worker =
        ticket -> {
          int index = claimed.getAndIncrement();
          return index >= jobs
              ? null
              : new Pipeline.Job() {
                @Override
                public void work() {
                  if (index % 7 == 0) {
                    ticket.await();
                    assertEquals(index, delivered.size());
                  }
                }

                @Override
                public boolean deliver() {
                  assertTrue(
                      Math.min(claimed.get(), jobs) <= index + WINDOW,
                      "work ran ahead of delivery");
                  delivered.add(index);
                  return goesOn.test(index);
                }
              };
        };
    new Pipeline(WINDOW).run(Collections.nCopies(8, worker));
  }

  @Test
  void deliversInOrderAndNeverRunsFarAhead() {
    run(3000, index -> true);
    assertEquals(IntStream.range(0, 3000).boxed().toList(), delivered);
  }

  @Test
  void deliversNothingAfterAStop() {
    run(Integer.MAX_VALUE, index -> index < 99);
    assertEquals(100, delivered.size());
  }

  @Test
  void aWorkersFailureReachesTheCaller() {
    assertThrows(ArithmeticException.class, () -> run(100, index -> 1 / (50 - index) >= 0));
  }
}
