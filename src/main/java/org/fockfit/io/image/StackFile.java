package org.fockfit.io.image;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fockfit.io.Damage;
import org.fockfit.io.FileErrors;
import org.fockfit.io.FileKind;
import org.fockfit.io.OutputSignatures;
import org.fockfit.io.Source;
import org.fockfit.io.array.Candidate;
import org.fockfit.io.array.StoredArray;
import org.fockfit.io.format.ArrayFiles;
import org.fockfit.io.tiff.TiffFile;
import org.fockfit.text.InputException;
import org.fockfit.value.FileFormat;

/** A file or a folder as the stacks that it may hold. */
public final class StackFile {
  private static final Pattern FRAME_FILE =
      Pattern.compile("(?is)[^.].*\\.(tiff?|btf|tf8|fits?|fts|png|pgm|npy)(\\.gz)?");

  /** Fewer numbered pictures in a folder are snapshots, and too few for any fit. */
  private static final int FEWEST_FILES = 10;

  private final List<Candidate<StoredArray>> stacks = new ArrayList<>();

  /** What is taken only by name, or where there is no stack. */
  private final List<Candidate<StoredArray>> pictures = new ArrayList<>();

  private List<StoredArray> arrays = Collections.emptyList();
  private final Set<Path> parts = new HashSet<>();
  private boolean fits;
  private ImagePlus marks = new ImagePlus();

  private StackFile() {}

  public static StackFile open(Path path) {
    StackFile file = new StackFile();
    if (Files.isDirectory(path)) {
      file.addFolder(path);
    } else {
      file.addFile(Source.of(path), path);
    }
    return file;
  }

  /** Of arrays that were read already. */
  public static StackFile of(List<StoredArray> arrays) {
    StackFile file = new StackFile();
    file.addArrays(arrays);
    return file;
  }

  private void addFile(Source source, Path path) {
    fits = source.kind() == FileKind.FITS;
    if (source.kind() == FileKind.TIFF) {
      TiffFile tiff = TiffFile.open(source);
      arrays = tiff.arrays(path.toAbsolutePath().getParent());
      arrays.forEach(array -> stacks.add(candidate(array)));
      tiff.siblings().forEach(name -> parts.add(path.resolveSibling(name)));
      marks = tiff.mayHaveMarks() ? Tiffs.marks(source) : marks;

    } else {
      addArrays(
          ArrayFiles.arrays(source)
              .orElseThrow(
                  () ->
                      new InputException(
                          "This is not a TIFF, FITS, HDF5, MAT, NumPy, PNG or PGM image. For a"
                              + " table use Fit Fock Histogram (fit) or Fit Sideband Flops (flops)."
                              + " Open other formats in Fiji first, and give the window's"
                              + " title.")));
    }
  }

  private static Candidate<StoredArray> candidate(StoredArray array) {
    return new Candidate<>(array.name(), array.shapeText(), () -> array);
  }

  private void addArrays(List<StoredArray> all) {
    arrays = all;
    List<StoredArray> frames = new ArrayList<>();
    for (StoredArray array : all) {
      if (!array.isText() && (array.count() > 1 || all.size() == 1) && array.shape().length >= 2) {
        if (!NumberedFrames.isFrame(array)) {
          stacks.add(candidate(array));
        } else if (array.order() != StoredArray.Order.MATLAB || array.longAxes().length == 2) {
          // To MATLAB every vector is a matrix.
          frames.add(array);
        }
      }
    }
    NumberedNames.stacks(frames, StoredArray::name)
        .forEach(
            (pattern, family) -> {
              if (family.size() == 1) {
                pictures.add(candidate(family.get(0)));
              } else {
                List<String> names =
                    family.stream().map(StoredArray::name).collect(Collectors.toList());
                stacks.add(
                    new Candidate<>(
                        pattern,
                        family.size() + " frames of " + family.get(0).shapeText(),
                        () -> NumberedFrames.stacked(pattern, whole(names), family::get)));
              }
            });
  }

  /** Refuses frames among which something cannot be read, since that may be one of them. */
  private List<String> whole(List<String> names) {
    String skeleton = NumberedNames.skeleton(names.get(0));
    for (StoredArray array : arrays) {
      if (array.isUnknown() && skeleton.startsWith(NumberedNames.skeleton(array.name()))) {
        throw Damage.of(array.name() + " cannot be read");
      }
    }
    return names;
  }

  private void addFolder(Path folder) {
    Function<Path, String> name = path -> path.getFileName().toString();
    NumberedNames.stacks(frameFiles(folder), name)
        .forEach(
            (pattern, family) -> {
              if (family.size() > 1) {
                List<String> names = family.stream().map(name).collect(Collectors.toList());
                if (family.size() >= FEWEST_FILES) {
                  parts.addAll(family);
                }
                stacks.add(
                    new Candidate<>(
                        pattern,
                        family.size() + " files",
                        () ->
                            NumberedFrames.stacked(
                                pattern,
                                names,
                                i ->
                                    InputException.during(
                                        names.get(i), () -> frameOf(family.get(i))))));
              }
            });
    if (stacks.isEmpty()) {
      throw new InputException(
          "This folder has no numbered image files, such as shot1.tif, shot2.tif. Give a file, or"
              + " use Batch Fit.");
    }
  }

  private StoredArray frameOf(Path path) {
    StackFile file = open(path);
    fits = file.fits;
    return file.choose(FileFormat.AUTO).open();
  }

  private static List<Path> frameFiles(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(
              path ->
                  FRAME_FILE.matcher(path.getFileName().toString()).matches()
                      && !Files.isDirectory(path)
                      && !OutputSignatures.match(path))
          .collect(Collectors.toList());
    } catch (IOException e) {
      throw FileErrors.reading(e);
    }
  }

  /**
   * The other files that are read with a path: a folder's frames, or those in which an OME-TIFF
   * goes on. None for a folder that is no stack.
   */
  public static Set<Path> partsOf(Path path) {
    if (!Files.isDirectory(path)
        && !path.getFileName().toString().matches("(?is).*\\.ome\\.\\w+")) {
      return Collections.emptySet();
    }
    try {
      StackFile file = open(path);
      // Numbered files that are each a stack are refused here.
      file.stacks.forEach(Candidate::open);
      return Collections.unmodifiableSet(file.parts);
    } catch (InputException notSuch) {
      return Collections.emptySet();
    }
  }

  /** Empty for a folder. */
  public List<StoredArray> arrays() {
    return Collections.unmodifiableList(arrays);
  }

  /** Those of more than one frame, and all of a TIFF's series. */
  public List<Candidate<StoredArray>> stacks() {
    return Collections.unmodifiableList(stacks);
  }

  private Candidate<StoredArray> choose(FileFormat format) {
    List<Candidate<StoredArray>> all = new ArrayList<>(stacks);
    all.addAll(pictures);
    if (format.dataset().isPresent()) {
      String asked = format.dataset().get();
      List<StoredArray> named = Candidate.matching(arrays, StoredArray::name, asked);
      // Frames also go by their group, or by their cell array.
      Set<Candidate<StoredArray>> below = new LinkedHashSet<>();
      for (String rest : Arrays.asList("/[^/]*$", "/[^/]*#.*", "[ _{-]?#.*")) {
        below.addAll(Candidate.matching(stacks, stack -> stack.name.replaceFirst(rest, ""), asked));
      }
      if (named.size() == 1) {
        return candidate(named.get(0));
      }
      if (!all.isEmpty()) {
        return below.size() == 1 ? below.iterator().next() : Candidate.named(all, asked, "images");
      }
    }
    ArrayFiles.requireKnown(arrays);
    if (all.isEmpty() && arrays.size() == 1 && format.axes().isPresent()) {
      return candidate(arrays.get(0));
    }
    if (all.isEmpty()) {
      throw new InputException(
          "The file holds no image. For a table use Fit Fock Histogram (fit) or Fit Sideband Flops"
              + " (flops). Inspect Data lists what it has."
              + ArrayFiles.obstacles(arrays));
    }
    return Candidate.only(
        stacks.isEmpty() ? pictures : stacks, stacks.isEmpty() ? "images" : "stacks");
  }

  /** The stack that the format names, or the only one. */
  public InputImage image(String name, FileFormat format) {
    StoredArray array = choose(format).open();
    if (!array.isNumeric() || array.count() == 0) {
      throw new InputException(array.obstacle().orElse(array.name() + " holds no numbers."));
    }
    Axes axes = new Axes(array, format);
    List<String> notes = new ArrayList<>();
    if (!array.name().isEmpty() && !(fits && arrays.size() == 1)) {
      notes.add("Read " + array.name() + ".");
    }
    notes.addAll(array.notes());
    notes.addAll(axes.notes);
    // Selections and saved calibrations count rows as ImageJ shows them.
    boolean flipped = fits && !format.axes().isPresent();
    if (flipped && axes.length('y') > 1) {
      notes.add(
          "The file's last row is y = 0, as ImageJ shows FITS images; giving axes keeps the file's"
              + " order of rows.");
    }
    return InputImage.of(
        name, ArrayFrames.of(array, axes, flipped), marks, Collections.emptyList(), notes);
  }
}
