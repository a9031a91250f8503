package org.fockfit.text;

import java.util.function.Supplier;

/** A mistake that the user can mend. The message names the file, line or option, and the mend. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same mistake, with the place where it was found in front. */
  public InputException in(String place) {
    return getMessage().startsWith(place + ": ")
        ? this
        : new InputException(place + ": " + getMessage(), this);
  }

  /** Does some work, and names the place in front of any mistake that it finds. */
  public static <T> T during(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.in(place);
    }
  }

  /** Returns the value of an option if it lies in [least, most], and refuses it otherwise. */
  public static double within(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          option
              + "="
              + Numbers.exact(value)
              + " is out of range. Give a value from "
              + Numbers.exact(least)
              + " to "
              + Numbers.exact(most)
              + ".");
    }
    return value;
  }
}
