package org.fockfit.option.group;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fockfit.option.Option;
import org.fockfit.option.OptionGroup;
import org.fockfit.option.OptionText;
import org.fockfit.option.Tab;

/** Several data sets in one table. */
final class GroupOptions extends OptionGroup {
  private final Option<String> group =
      add(
          Tab.DATA,
          Option.text(
                  "group",
                  "Group by column",
                  "The column whose values each get a fit. If they are numbers, such as delays,"
                      + " they get a line too. Left out, a column that divides the rows is found;"
                      + " none pools them.")
              .offering(Option.Offer.COLUMNS));
  private final Option<List<String>> share =
      add(Tab.DATA, share("the groups, or else the columns,"));

  /** The option by which some data sets share parameters. */
  static Option<List<String>> share(String whose) {
    return Option.of(
        "share",
        "Shared parameters",
        "The parameters that "
            + whose
            + " have in common, such as rabi,gamma. Left out, each is fitted alone, and a line"
            + " shares what the data agree on.",
        (key, text) -> OptionText.words(text.toLowerCase(Locale.ROOT)));
  }

  Optional<String> group() {
    return group.given();
  }

  String[] shared() {
    return share.given().orElse(Collections.emptyList()).toArray(new String[0]);
  }
}
