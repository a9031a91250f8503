package org.fockfit.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.fockfit.fit.Optima;
import org.fockfit.model.Likelihood;
import org.fockfit.text.Keywords;
import org.fockfit.value.Estimator;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

/** The simplest of the competing models that the data support. */
final class ModelChoice {
  /** What a further parameter must gain in deviance: χ² with one degree of freedom at 1%. */
  private static final double PRICE = 6.635;

  private final List<Optima> fits = new ArrayList<>();
  private final Optima winner;

  ModelChoice(Likelihood measurement, List<Model> models, Progress progress) {
    for (Model model : models) {
      fits.add(Optima.find(measurement, model, Estimator.MLE, progress));
    }
    Optima best = fits.get(0);
    for (Optima fit : fits) {
      best = cost(fit) < cost(best) - 1e-6 ? fit : best;
    }
    winner = best;
  }

  private static double cost(Optima fit) {
    return fit.best().objective() + PRICE * fit.fitted();
  }

  /** The chosen model's maximum-likelihood fit. */
  Optima winner() {
    return winner;
  }

  /** Which models lost and by how much; nothing if there was no choice. */
  List<String> notes() {
    List<String> losers = new ArrayList<>();
    for (Optima fit : fits) {
      if (fit.model() != winner.model()) {
        losers.add(
            String.format(
                Locale.ROOT,
                "%s by %.1f",
                Keywords.of(fit.model()),
                Math.max(cost(fit) - cost(winner), 0)));
      }
    }
    if (losers.isEmpty()) {
      return Collections.emptyList();
    }
    return Collections.singletonList(
        "Chose "
            + Keywords.of(winner.model())
            + " over "
            + String.join(", ", losers)
            + " (deviance plus 6.6 for each parameter). The intervals take that model as true.");
  }
}
