package org.fockfit.option.group;

import java.util.Arrays;
import org.fockfit.option.Option;
import org.fockfit.option.OptionGroup;
import org.fockfit.option.Tab;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Model;

/** The states among which a fit looks. */
final class ModelOptions extends OptionGroup {
  private final Option<Model> model =
      add(
          Tab.FIT,
          Option.choice(
              "model",
              "Model",
              "The family of states. gaussian is displaced, squeezed and thermal; auto takes the"
                  + " simplest that the data support, with intervals that allow for all; free is"
                  + " any Fock distribution.",
              Arrays.asList(Model.values())));
  private final Option<Integer> levels =
      add(
          Tab.FIT,
          Option.integer(
                  "levels",
                  "Levels",
                  "How many populations model=free fits, from p0. Left out, the data decide.")
              .when("model", "free"));

  FitSettings settings() {
    FitSettings settings = FitSettings.DEFAULT.withModel(model.get());
    return levels.given().map(settings::withLevels).orElse(settings);
  }
}
