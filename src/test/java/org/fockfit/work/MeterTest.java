package org.fockfit.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fockfit.value.CancelledException;
import org.fockfit.value.Progress;
import org.junit.jupiter.api.Test;

/** What a user reads while work goes on, by a clock that the test sets. */
class MeterTest {
  private final List<String> lines = new ArrayList<>();
  private long seconds;
  private boolean stopped;
  private final Progress meter =
      new Meter(
          () -> stopped, 100, (text, share) -> lines.add(text), () -> seconds * 1_000_000_000);

  @Test
  void tellsTheTimeLeftOfEachTaskByItsOwnPace() {
    meter.show("Reading", 1, 10);
    seconds = 2;
    meter.show("Reading", 2, 10);
    meter.show("Reading", 3, 10);
    seconds = 100;
    meter.show("Fitting", 1, 100);
    seconds = 110;
    meter.show("Fitting", 2, 100);
    assertEquals(Arrays.asList("Reading: 20%, 16 s left", "Fitting: 2%, 16 min left"), lines);
  }

  @Test
  void workOfUnknownLengthShowsHowLongItHasTaken() {
    Progress inner = meter.part(0, 1, 2).quiet();
    inner.check();
    seconds = 2;
    inner.check();
    inner.check();
    meter.show("Fitting", 1, 4);
    seconds = 3;
    meter.show("Fitting", 2, 4);
    seconds = 5;
    inner.check();
    meter.show("Fitting", 4, 4);
    seconds = 7;
    inner.check();
    assertEquals(
        Arrays.asList(
            "Working (2 s so far)",
            "Fitting: 50%, 2 s left",
            "Fitting: 50% (5 s so far)",
            "Working (7 s so far)"),
        lines);
    stopped = true;
    assertThrows(CancelledException.class, inner::check);
  }
}
