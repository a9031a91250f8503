package org.fockfit.option;

import org.fockfit.text.Keywords;

/** Where an option appears in the dialog and in the help, in their order. */
public enum Tab {
  DATA,
  STATE,
  CAMERA,
  PULSES,
  READOUT,
  FIT,
  DETECTOR,
  FILE_FORMAT,
  OUTPUT;

  /** Such as "File format". */
  public String title() {
    return name().charAt(0) + Keywords.of(this).substring(1).replace('-', ' ');
  }
}
