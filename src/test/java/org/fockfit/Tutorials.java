package org.fockfit;

import org.fockfit.text.ManualPages;

/** The parts of the manual's tutorials that can be run. */
public final class Tutorials {
  private Tutorials() {}

  private static String page(String name) {
    return ManualPages.text("docs/tutorials/" + name + ".md");
  }

  public static String macro(String name) {
    return page(name).replaceFirst("(?s).*```ijm\n(.*?)```.*", "$1");
  }

  /** What it suggests for a paper. */
  public static String sentence(String name) {
    return page(name).replaceFirst("(?s).*\n> (.*?)\n.*", "$1");
  }
}
