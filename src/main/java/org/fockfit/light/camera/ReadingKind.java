package org.fockfit.light.camera;

/** What readings are of, in the words of charts and messages. */
public enum ReadingKind {
  FRAMES(
      "Readings and fitted peaks",
      "Reading (counts)",
      "Share per count",
      "Share of frames",
      "Take more frames, keep the pixels below saturation, or give the camera's calibration."),
  PULSES(
      "Spectrum and fitted peaks",
      "Pulse height",
      "Share of shots per unit",
      "Share of shots",
      "Take more shots, or give offset and gain.");

  final String title;
  final String axis;
  final String density;
  final String share;
  final String remedy;

  ReadingKind(String title, String axis, String density, String share, String remedy) {
    this.title = title;
    this.axis = axis;
    this.density = density;
    this.share = share;
    this.remedy = remedy;
  }
}
