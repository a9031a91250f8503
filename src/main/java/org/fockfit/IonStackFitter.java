package org.fockfit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.batch.InputData;
import org.fockfit.io.image.Frames;
import org.fockfit.ion.flop.DriveParameters;
import org.fockfit.ion.flop.Sidebands;
import org.fockfit.ion.imaging.IonScans;
import org.fockfit.ion.imaging.IonSearch;
import org.fockfit.ion.imaging.Schedule;
import org.fockfit.text.InputException;
import org.fockfit.text.Internal;
import org.fockfit.value.Drive;
import org.fockfit.value.FitSettings;
import org.fockfit.value.FrameOrder;
import org.fockfit.value.Progress;

/**
 * Finds the ions in a stack from a sideband scan, reads them out, and fits each one's state.
 *
 * <pre>{@code
 * Fits ions = new IonStackFitter(FitSettings.DEFAULT, Drive.UNKNOWN, microseconds).fit(stack);
 * ions.all().forEach(ion -> System.out.println(ion.label() + ": " + ion.estimate("nbar")));
 * }</pre>
 */
public final class IonStackFitter extends StackFitter {
  private final Drive drive;
  private final double[] microseconds;
  private IonLocator locator = new IonLocator();
  private FrameOrder order = FrameOrder.SHOTS_FIRST;
  private int sideband = 1;
  private long shots;
  private List<String> notes = Collections.emptyList();

  /** With a pulse length in µs for each point of the scan, or for each frame. */
  public IonStackFitter(FitSettings settings, Drive drive, double[] microseconds) {
    super(settings);
    DriveParameters.of(drive);
    this.drive = drive;
    this.microseconds = microseconds.clone();
  }

  /** With what was assumed in reading the pulse lengths. */
  @Internal
  public IonStackFitter noting(List<String> sentences) {
    notes = new ArrayList<>(sentences);
    return this;
  }

  /** What finds the ions. */
  public IonStackFitter locator(IonLocator value) {
    locator = value;
    return this;
  }

  /** How the frames follow the points. By default all shots of a point are adjacent. */
  public IonStackFitter order(FrameOrder value) {
    order = value;
    return this;
  }

  /** The change in n when the spin flips: +1 for blue, which is the default. */
  public IonStackFitter sideband(int change) {
    sideband = Sidebands.checked(change);
    return this;
  }

  /** The frames of each point, to be checked against the stack. */
  public IonStackFitter shots(long value) {
    shots = (long) InputException.within("shots", (double) value, 1, 1e9);
    return this;
  }

  @Override
  InputData read(FrameStack input, Progress progress) {
    Frames frames = input.image.frames();
    Schedule schedule = Schedule.of(microseconds, order, frames.count(), shots);
    IonSearch search = locator.search(input, progress);
    return InputData.of(
        IonScans.of(search.readout(frames, progress), schedule, sideband, drive, progress).stream()
            .map(ion -> ion.noting(search.notes()).noting(input.image.notes()).noting(notes))
            .collect(Collectors.toList()));
  }
}
