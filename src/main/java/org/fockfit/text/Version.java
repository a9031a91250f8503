package org.fockfit.text;

/** This release's number, as the build wrote it. */
public final class Version {
  public static final String NUMBER = Resources.text("version.txt");

  private Version() {}
}
