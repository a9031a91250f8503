package org.fockfit.option;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Where a parameter appears in the dialog and in the help, and when it applies. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Shown {
  /** The groups of options, in their order. */
  enum Tab {
    DATA,
    STATE,
    CAMERA,
    PULSES,
    READOUT,
    FIT,
    DETECTOR,
    FILE_FORMAT,
    OUTPUT
  }

  Tab value();

  /**
   * Such as {@code kind=flops|ions}: the option applies only for those values of another.
   * Semicolons separate conditions of which one is enough.
   */
  String when() default "";
}
