package org.fockfit.text;

import java.net.URL;

/** The manual, as the jar carries it. */
public final class ManualPages {
  public static final String FIRST = "README.md";

  private static final String FOLDER = "manual/";

  private ManualPages() {}

  /** Of a page or a picture, by its path from the first page; null if there is none. */
  public static URL location(String path) {
    return ManualPages.class.getResource("/org/fockfit/" + FOLDER + path);
  }

  /** A page as Markdown. */
  public static String text(String page) {
    if (location(page) == null || !page.endsWith(".md")) {
      throw new InputException(
          "The manual has no page "
              + page
              + ". Leave the option out for the first, which lists the others.");
    }
    return Resources.text(FOLDER + page);
  }
}
