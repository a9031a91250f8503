package org.fockfit.command;

/** The descriptions of options that several commands have. */
final class Help {
  static final String TABLE = "A file, or the title of an open table. Left out, the active table.";
  static final String IMAGE =
      "A TIFF file, or the title of an open image. Left out, the active image.";
  static final String CHANNEL = "The channel to use, from 1, if the image has several.";
  static final String SLICE =
      "The slice to use, from 1, if the image has both slices and time points.";
  static final String DECIMAL =
      "The file's decimal mark, for numbers such as 1.234 that can be read two ways.";
  static final String ORIENTATION = "Whether the data run down the columns or along the rows.";
  static final String ION_ROI =
      "x,y,width,height of the area to look in. Left out, the one area selection or the whole"
          + " image.";
  static final String COUNT = "How many ions there are. Left out, all that stand out.";
  static final String POSITIONS =
      "Your own ions, as x,y,x,y,... Points or several selections on the image do the same.";
  static final String OFFSET = "The reading without a photon. Left out, it is estimated.";
  static final String GAIN = "Counts for each photoelectron. Left out, it is estimated.";
  static final String NOISE =
      "Read noise in photoelectrons: its σ in counts over the gain. Left out, it is estimated.";
  static final String DARKFRAMES =
      "A stack taken without light, as a file or a title. It gives offset, noise, dark counts and"
          + " hot pixels.";
  static final String SATURATION =
      "The reading from which pixels are saturated. Left out, the top of the pixel type or of the"
          + " converter.";
  static final String EFFICIENCY =
      "The share of photons that is counted. The data cannot tell it, so it must be known.";
  static final String DARK = "Mean dark counts in one shot, over the whole selection.";
  static final String MODES =
      "The number of identical modes that the detector sees; need not be whole.";
  static final String ETA =
      "The Lamb-Dicke parameter, for exact couplings. Left out, the Lamb-Dicke limit.";
  static final String SEED = "The same seed gives the same digits.";
  static final String LEVEL = "The confidence level of the intervals.";
  static final String REPLICATES = "The number of bootstrap replicates.";
  static final String TIMES =
      "A file with a pulse length in µs for each point or each frame, or first:step:last in µs.";
  static final String ORDER =
      "shots-first if all shots of a time are adjacent, times-first if the whole scan is repeated.";

  private Help() {}
}
