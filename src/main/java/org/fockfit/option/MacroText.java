package org.fockfit.option;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.text.InputException;

/**
 * The options of a macro call: key=value between spaces, with [brackets] around a value's spaces.
 */
public final class MacroText {
  private MacroText() {}

  /** The words, each without its brackets or quotes. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && text.charAt(end) > ' ' && text.charAt(end) != '=') {
        end++;
      }
      if (text.startsWith("=[", end) || text.startsWith("='", end)) {
        int close = closing(text, at, end + 1);
        words.add(text.substring(at, end + 1) + text.substring(end + 2, close));
        end = close + 1;
      } else {
        while (end < text.length() && text.charAt(end) > ' ') {
          end++;
        }
        if (end > at) {
          words.add(text.substring(at, end));
        }
      }
      at = end + 1;
    }
    return words;
  }

  /** The mark that ends a word and balances the opening one; failing that, the first to end one. */
  private static int closing(String text, int key, int open) {
    char closer = text.charAt(open) == '[' ? ']' : '\'';
    int depth = 1;
    int first = -1;
    for (int i = open + 1; i < text.length(); i++) {
      depth += text.charAt(i) == closer ? -1 : text.charAt(i) == text.charAt(open) ? 1 : 0;
      if (text.charAt(i) == closer && (i + 1 == text.length() || text.charAt(i + 1) <= ' ')) {
        if (depth <= 0) {
          return i;
        }
        first = first < 0 ? i : first;
      }
    }
    if (first < 0) {
      throw new InputException(
          "The value of " + text.substring(key, open - 1) + " lacks its closing " + closer + ".");
    }
    return first;
  }

  /** One option as {@link #split} reads it back. */
  public static String word(String key, String value) {
    boolean plain =
        !value.startsWith("[") && !value.startsWith("'") && value.chars().allMatch(c -> c > ' ');
    return key + "=" + (plain ? value : "[" + value + "]");
  }
}
