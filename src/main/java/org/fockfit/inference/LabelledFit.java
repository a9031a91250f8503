package org.fockfit.inference;

/** A fit with the data set that it is of: one row of the results. */
public final class LabelledFit {
  private final DataSet data;
  private final FitResult result;

  LabelledFit(DataSet data, FitResult result) {
    this.data = data;
    this.result = result;
  }

  public DataSet data() {
    return data;
  }

  public FitResult result() {
    return result;
  }
}
