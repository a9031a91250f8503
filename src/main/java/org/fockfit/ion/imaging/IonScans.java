package org.fockfit.ion.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fockfit.inference.DataSet;
import org.fockfit.ion.flop.Pulse;
import org.fockfit.ion.flop.SoftReadoutCounts;
import org.fockfit.value.Drive;
import org.fockfit.value.Progress;
import org.fockfit.work.Parallel;

/** From a readout to each ion's scan, with each frame's uncertainty kept. */
public final class IonScans {
  private IonScans() {}

  /** One for each of the readout's ions, in their order. */
  public static List<DataSet> of(
      Readout readout, Schedule schedule, int sideband, Drive drive, Progress progress) {
    schedule.requireOrderOf(readout);
    int ions = readout.ions().size();
    return Parallel.map(
        "Collecting the scans",
        ions,
        progress,
        ion -> {
          SoftReadoutCounts evidence = new SoftReadoutCounts();
          for (int f = 0; f < readout.frames(); f++) {
            evidence.add(new Pulse(sideband, schedule.microseconds(f)), readout.score(ion, f));
          }
          List<String> notes = new ArrayList<>(Arrays.asList(readout.note(ion), schedule.note()));
          if (ions > 1) {
            notes.add("Each ion is modelled as the only one driven on its mode.");
          }
          return new DataSet("ion " + (ion + 1), evidence.scan(drive), notes)
              .at(readout.ions().get(ion).x(), readout.ions().get(ion).y());
        });
  }
}
