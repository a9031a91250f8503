package org.fockfit.fiji.live;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.fockfit.text.Resources;

/** What a list shows for an option's keyword. */
final class ChoiceNames {
  private static final Properties NAMES = new Properties();

  static {
    try {
      NAMES.load(new StringReader(Resources.text("choices.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ChoiceNames() {}

  /** One that has no name of its own is written as words. */
  static String of(String key, String word) {
    String plain = Character.toUpperCase(word.charAt(0)) + word.substring(1).replace('-', ' ');
    return NAMES.getProperty(key + "." + word, NAMES.getProperty(word, plain));
  }
}
