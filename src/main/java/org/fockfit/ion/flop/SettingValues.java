package org.fockfit.ion.flop;

import java.util.function.ToDoubleFunction;

/** A value for each {@link Setting}. */
final class SettingValues {
  final double rabi;
  final double gamma;
  final double darkLevel;
  final double brightLevel;
  final double deadTime;

  SettingValues(ToDoubleFunction<Setting> value) {
    rabi = value.applyAsDouble(Setting.RABI);
    gamma = value.applyAsDouble(Setting.GAMMA);
    darkLevel = value.applyAsDouble(Setting.DARK_LEVEL);
    brightLevel = value.applyAsDouble(Setting.BRIGHT_LEVEL);
    deadTime = value.applyAsDouble(Setting.DEAD_TIME);
  }

  /** For how long a pulse of so many µs acts, in ms. */
  double acting(double microseconds) {
    return Math.max(microseconds - deadTime, 0) / 1000;
  }
}
