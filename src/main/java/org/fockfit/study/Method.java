package org.fockfit.study;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.value.Estimator;
import org.fockfit.value.FitSettings;
import org.fockfit.value.IntervalMethod;

/** An estimator, with the words by which a study's table tells it from the others. */
public final class Method {
  private final Estimator estimator;
  private final List<IntervalMethod> intervals = new ArrayList<>();

  /** Of the interval methods it keeps those that suit the estimator. */
  public Method(Estimator estimator, List<IntervalMethod> asked) {
    this.estimator = estimator;
    for (IntervalMethod interval : asked) {
      if (estimator.isLikelihood() || !interval.isProfile() || asked.size() == 1) {
        IntervalMethod used =
            FitSettings.DEFAULT.withEstimator(estimator).withInterval(interval).interval();
        if (!intervals.contains(used)) {
          intervals.add(used);
        }
      }
    }
    if (intervals.isEmpty()) {
      intervals.add(IntervalMethod.NONE);
    }
  }

  public Estimator estimator() {
    return estimator;
  }

  List<IntervalMethod> intervals() {
    return intervals;
  }
}
