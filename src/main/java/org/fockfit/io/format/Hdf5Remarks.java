package org.fockfit.io.format;

import io.jhdf.AbstractNode;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.api.NodeType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fockfit.io.array.StoredArray;

/** The attributes that change how a table is read: those on a unit, and on the sideband. */
final class Hdf5Remarks {
  private static final Pattern TELLING = Pattern.compile("(?i).*units?|sideband");

  private Hdf5Remarks() {}

  /** A group for its attributes alone. jHDF's own would keep the header of every child. */
  private static final class BareGroup extends AbstractNode {
    BareGroup(Hdf5File file, long address) {
      super(file.channel, address, "", file.root);
    }

    @Override
    public NodeType getType() {
      return NodeType.GROUP;
    }

    @Override
    public boolean isGroup() {
      return true;
    }

    @Override
    public boolean isLink() {
      return false;
    }
  }

  static List<StoredArray> ofGroup(Hdf5File file, String path, long address) {
    try {
      return of(new BareGroup(file, address), path);
    } catch (RuntimeException unreadable) {
      // jHDF fails on all of a group's attributes if it lacks the type of one.
      return Collections.emptyList();
    }
  }

  /** Each as a single text within the group, or beside the fields of the dataset. */
  static List<StoredArray> of(Node node, String path) {
    List<StoredArray> texts = new ArrayList<>();
    new TreeMap<>(node.getAttributes())
        .forEach(
            (name, attribute) -> {
              if (TELLING.matcher(name).matches() && !text(attribute).isEmpty()) {
                texts.add(
                    StoredArray.ofTexts(
                        (path.isEmpty() ? "" : path + "/") + name.replace('/', ' '),
                        new int[0],
                        Collections.singletonList(text(attribute))));
              }
            });
    return texts;
  }

  /** Empty unless it is there and is one text. */
  static String text(Attribute attribute) {
    return attribute != null
            && attribute.isScalar()
            && !attribute.isEmpty()
            && attribute.getJavaType() == String.class
        ? attribute.getData().toString().trim()
        : "";
  }
}
