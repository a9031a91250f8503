package org.fockfit.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order of names in which run2 comes before run10. */
public final class NaturalOrder {
  private static final Pattern NUMBER = Pattern.compile("0*([0-9]+)");

  private NaturalOrder() {}

  public static <T> List<T> sorted(Collection<T> items, Function<T, String> name) {
    IdentityHashMap<T, String> keys = new IdentityHashMap<>();
    items.forEach(item -> keys.put(item, key(name.apply(item))));
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.<T, String>comparing(keys::get).thenComparing(name));
    return sorted;
  }

  /** Each number has its length put in front. */
  private static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    Matcher number = NUMBER.matcher(lower);
    int from = 0;
    while (number.find()) {
      key.append(lower, from, number.start())
          .append('0')
          .append((char) ('0' + number.group(1).length()))
          .append(number.group(1));
      from = number.end();
    }
    return key.append(lower, from, lower.length()).toString();
  }
}
