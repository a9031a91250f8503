package org.fockfit.io.tiff;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.fockfit.io.Source;
import org.fockfit.io.array.Box;
import org.fockfit.text.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The images that an OME-TIFF's XML declares, each with its planes in this file or beside it. */
final class OmeSeries extends DefaultHandler {
  private final TiffFile file;
  private final Path folder;
  private final List<Image> images = new ArrayList<>();
  private final Map<String, TiffFile> siblings;

  /** By the letter of an axis, the length of another that OME's Modulo has folded into it. */
  private final Map<Character, Integer> folded = new HashMap<>();

  private char foldedInto;
  private String ownId = "";

  /** The block whose UUID element is being read, if one is. */
  private Block identified;

  /** One Image element. */
  private static final class Image {
    /** The letters z, c and t, with the fastest last. */
    String letters;

    int[] lengths;
    final List<Block> blocks = new ArrayList<>();
  }

  /** A TiffData element: planes that follow each other in one file. */
  private static final class Block {
    int page;

    /** Negative for all of the file's pages. */
    int count;

    int[] first;
    String fileName = "";
    String id = "";
  }

  OmeSeries(TiffFile file, String xml, Path folder) throws IOException {
    this.file = file;
    this.folder = folder;
    siblings = file.siblings;
    try {
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.newSAXParser().parse(new InputSource(new StringReader(xml)), this);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  static boolean isDescription(String text) {
    return text.startsWith("<") && text.contains("openmicroscopy.org");
  }

  /** Nothing outside the description is ever fetched. */
  @Override
  public InputSource resolveEntity(String publicId, String systemId) {
    return new InputSource(new StringReader(""));
  }

  private static int number(Attributes attributes, String name, int absent) {
    return attributes.getValue(name) == null ? absent : Integer.parseInt(attributes.getValue(name));
  }

  private static int[] each(String letters, Attributes attributes, String prefix, int absent) {
    return letters
        .toUpperCase(Locale.ROOT)
        .chars()
        .map(letter -> number(attributes, prefix + (char) letter, absent))
        .toArray();
  }

  @Override
  public void startElement(String space, String name, String qualified, Attributes attributes) {
    Image image = images.isEmpty() ? null : images.get(images.size() - 1);
    if (name.equals("OME")) {
      ownId = Objects.toString(attributes.getValue("UUID"), "");
    } else if (name.equals("Pixels")) {
      image = new Image();
      image.letters =
          new StringBuilder(
                  attributes.getValue("DimensionOrder").substring(2).toLowerCase(Locale.ROOT))
              .reverse()
              .toString();
      image.lengths = each(image.letters, attributes, "Size", 1);
      images.add(image);
    } else if (name.equals("TiffData")) {
      Block block = new Block();
      block.page = number(attributes, "IFD", 0);
      block.count =
          number(
              attributes,
              "PlaneCount",
              number(attributes, "NumPlanes", attributes.getValue("IFD") == null ? -1 : 1));
      block.first = each(image.letters, attributes, "First", 0);
      image.blocks.add(block);
    } else if (name.matches("ModuloAlong[ZTC]")) {
      foldedInto = Character.toLowerCase(name.charAt(name.length() - 1));
      folded.put(foldedInto, steps(attributes));
    } else if (name.equals("Label") && folded.containsKey(foldedInto)) {
      folded.merge(foldedInto, 1, Integer::sum);
    } else if (name.equals("UUID") && image != null && !image.blocks.isEmpty()) {
      identified = image.blocks.get(image.blocks.size() - 1);
      identified.fileName = Objects.toString(attributes.getValue("FileName"), "").intern();
    }
  }

  /** Of a Modulo element, or 0 if it lists labels instead. */
  private static int steps(Attributes attributes) {
    if (attributes.getValue("End") == null) {
      return 0;
    }
    double range =
        Double.parseDouble(attributes.getValue("End"))
            - Double.parseDouble(Objects.toString(attributes.getValue("Start"), "0"));
    return 1
        + (int)
            Math.round(
                range / Double.parseDouble(Objects.toString(attributes.getValue("Step"), "1")));
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (identified != null) {
      identified.id = (identified.id + new String(text, start, length).trim()).intern();
    }
  }

  @Override
  public void endElement(String space, String name, String qualified) {
    identified = null;
    foldedInto = name.startsWith("ModuloAlong") ? '\0' : foldedInto;
  }

  /** Those that have planes in this file. Its frames stand in where the XML is elsewhere. */
  List<Series> all(List<TiffPage> frames) throws IOException {
    Set<String> named =
        images.stream()
            .flatMap(image -> image.blocks.stream())
            .map(block -> block.fileName)
            .collect(Collectors.toSet());
    // A file that was renamed still has its identity, and is the only one if just one is named.
    Predicate<Block> own =
        block ->
            named.size() == 1
                || block.id.equals(ownId)
                || block.id.isEmpty()
                || isThisFile(block.fileName);
    List<Series> all = new ArrayList<>();
    for (Image image : images) {
      if (image.blocks.stream().anyMatch(own)) {
        all.add(series(image, own));
      }
    }
    if (all.isEmpty()) {
      // As channels, many pages would pass for frames. As slices they are asked about.
      all.add(new Series(frames, "z", frames.size()));
    }
    return all;
  }

  private boolean isThisFile(String name) {
    return file.source.path().getFileName().toString().equals(name);
  }

  private Series series(Image image, Predicate<Block> own) throws IOException {
    int[] lengths = image.lengths.clone();
    int channels = image.letters.indexOf('c');
    TiffPage sample = file.pages.get(image.blocks.stream().filter(own).findFirst().get().page);
    lengths[channels] = Math.max(lengths[channels] / sample.layout.samples, 1);
    Box planes = Box.whole(lengths);
    SortedMap<Long, TiffPage> found = new TreeMap<>();
    for (Block block : image.blocks) {
      List<TiffPage> pages = own.test(block) ? file.pages : sibling(block.fileName).pages;
      long first = planes.indexOf(block.first);
      for (int i = 0;
          (block.count < 0 || i < block.count)
              && i < pages.size() - block.page
              && first + i < planes.count();
          i++) {
        found.put(first + i, pages.get(block.page + i));
      }
    }
    StringBuilder letters = new StringBuilder();
    IntStream.Builder unfolded = IntStream.builder();
    for (int axis = 0; axis < lengths.length; axis++) {
      char letter = image.letters.charAt(axis);
      int inner = Math.max(folded.getOrDefault(letter, 1), 1);
      letters.append(letter == 'c' ? 'C' : letter).append('o');
      unfolded
          .add(lengths[axis] % inner == 0 ? lengths[axis] / inner : lengths[axis])
          .add(lengths[axis] % inner == 0 ? inner : 1);
    }
    return new Series(
        new ArrayList<>(found.values()), letters.toString(), unfolded.build().toArray());
  }

  private TiffFile sibling(String name) throws IOException {
    if (!siblings.containsKey(name)) {
      if (name.matches("(?s).*[/\\\\].*") || !Files.isRegularFile(folder.resolve(name))) {
        throw new InputException(
            "The stack goes on in "
                + name
                + ", which is not beside this file. Copy all of its files.");
      }
      siblings.put(
          name, InputException.during(name, () -> TiffFile.open(Source.of(folder.resolve(name)))));
    }
    return siblings.get(name);
  }
}
