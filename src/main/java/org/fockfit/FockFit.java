package org.fockfit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.fockfit.command.FindIons;
import org.fockfit.command.FitFockHistogram;
import org.fockfit.command.FitIonStack;
import org.fockfit.command.FitPhotonStack;
import org.fockfit.command.FitSidebandFlops;
import org.fockfit.command.Fitter;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.ReadOutIons;
import org.fockfit.host.Host;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.InputImage;
import org.fockfit.io.table.MemoryTable;
import org.fockfit.io.table.NamedTable;
import org.fockfit.io.table.Table;
import org.fockfit.option.Options;
import org.fockfit.report.LabelledFit;
import org.fockfit.report.ResultRow;
import org.fockfit.text.InputException;
import org.fockfit.text.Version;
import org.fockfit.value.Progress;

/**
 * The commands as functions, which show and save nothing. Each takes its command's options as a
 * macro would give them, such as {@code "model=thermal level=0.95"}, or {@code ""} for the
 * defaults. Bad input throws an {@link IllegalArgumentException} whose message names the cause.
 *
 * <p>A stack is any ImgLib2 image, an ImageJ2 {@code Dataset} included, with the axes x, y and
 * frame.
 */
public final class FockFit {
  private static final Host NOTHING_OPEN = () -> Progress.NONE;

  private FockFit() {}

  /** The number of this release. */
  public static String version() {
    return Version.NUMBER;
  }

  /** Fit Fock Histogram, on the counts of n = 0, 1, 2 and so on. */
  public static Result fitHistogram(long[] counts, String options) {
    double[] levels = IntStream.range(0, counts.length).asDoubleStream().toArray();
    Table table =
        MemoryTable.ofColumns(
            Arrays.asList("n", "count"), levels, Arrays.stream(counts).asDoubleStream().toArray());
    return fit(new FitFockHistogram(), new NamedTable("counts", table), options).get(0);
  }

  /** Fit Fock Histogram, on a file. Each of its data columns gives a result. */
  public static List<Result> fitHistogramFile(String path, String options) {
    return fitFile(new FitFockHistogram(), path, options);
  }

  /** Fit Sideband Flops, on pulse lengths in µs with the share of the shots that was bright. */
  public static Result fitFlops(
      double[] microseconds, double[] bright, long shotsEach, String options) {
    double[] shots = new double[microseconds.length];
    Arrays.fill(shots, (double) shotsEach);
    Table table =
        MemoryTable.ofColumns(
            Arrays.asList("t_us", "p_bright", "shots"), microseconds, bright, shots);
    return fit(new FitSidebandFlops(), new NamedTable("flops", table), options).get(0);
  }

  /** Fit Sideband Flops, on a file. */
  public static Result fitFlopsFile(String path, String options) {
    return fitFile(new FitSidebandFlops(), path, options).get(0);
  }

  /** Find Ions: a result for each ion, left to right. */
  public static List<Result> findIons(
      RandomAccessibleInterval<? extends RealType<?>> stack, String options) {
    return results(configured(new FindIons(), options).find(image(stack), NOTHING_OPEN).stream());
  }

  /** Read Out Ions: a result for each frame and ion. */
  public static List<Result> readOutIons(
      RandomAccessibleInterval<? extends RealType<?>> stack, String options) {
    return results(
        ReadOutIons.sheet(configured(new ReadOutIons(), options).read(image(stack), NOTHING_OPEN))
            .stream());
  }

  /** Fit Ion Stack: a result for each ion. The options must give {@code times}. */
  public static List<Result> fitIonStack(
      RandomAccessibleInterval<? extends RealType<?>> stack, String options) {
    return fit(new FitIonStack(), image(stack), options);
  }

  /** Fit Photon Stack, on the whole image or on the option {@code roi}. */
  public static Result fitPhotonStack(
      RandomAccessibleInterval<? extends RealType<?>> stack, String options) {
    return fit(new FitPhotonStack(), image(stack), options).get(0);
  }

  private static InputImage image(RandomAccessibleInterval<? extends RealType<?>> stack) {
    return InputImage.of("stack", Frames.of(stack));
  }

  private static <C extends FockFitCommand> C configured(C command, String text) {
    Options options = new Options(command);
    options.parse(text);
    for (String key : Arrays.asList("input", "output", "channel", "slice")) {
      if (options.find(key).filter(option -> !option.get(command).isEmpty()).isPresent()) {
        throw new InputException(
            "The option "
                + key
                + " does not apply here, since the data are an argument and nothing is saved.");
      }
    }
    return command;
  }

  private static <T, C extends FockFitCommand & Fitter<T>> List<Result> fit(
      C command, T data, String options) {
    return run(configured(command, options), data);
  }

  private static <T, C extends FockFitCommand & Fitter<T>> List<Result> fitFile(
      C command, String path, String options) {
    return run(configured(command, options), command.open(path, NOTHING_OPEN));
  }

  private static <T> List<Result> run(Fitter<T> fitter, T data) {
    return results(
        fitter.prepare(NOTHING_OPEN).apply(data, Progress.NONE).stream().map(LabelledFit::row));
  }

  private static List<Result> results(Stream<ResultRow> rows) {
    return Collections.unmodifiableList(rows.map(Result::new).collect(Collectors.toList()));
  }
}
