package org.fockfit.io;

import static org.fockfit.Fixtures.assertContains;
import static org.fockfit.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.Fixtures;
import org.fockfit.io.image.InputImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format of stacks gives the same pixels, and no other axis ever becomes shots. */
class StackFormatsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plain.tif||",
        "big.tif||",
        "float64.tif||",
        "tiled.tif||",
        "lzw.tif||",
        "packbits.tif||",
        "float.tif||",
        "one-directory.tif||",
        "thumbnail.tif||",
        "called-channels.tif||assumed to be shots",
        "stack.h5||Read camera/frames",
        "checked.h5||assumed to be tyx",
        "each-frame.h5||shots/shot1/image to shots/shot12/image",
        "each-frame.h5|dataset=/shots|",
        "growing.h5|axes=yxt|",
        "stack.mat||assumed to be yxt",
        "stack-7.3.mat||assumed to be yxt",
        "cells.mat||run/frames{1}",
        "cells.mat|dataset=run.frames|",
        "cells-7.3.mat||frames{12}",
        "stack.npy||",
        "time-last.tif||",
        "labelled.h5||",
        "half0.ome.tif||",
        "half1.ome.tif||",
        "stack.npz||Read frames",
        "stack.fits||last row is y = 0",
        "extensions.fits.gz||hdu1 to hdu12"
      })
  void eachGivesThePixelsThatWereSaved(String name, String options, String said) {
    InputImage image = SavedFiles.open(SavedFiles.FOLDER.resolve(name), options);
    assertEquals(SavedFiles.stack(), SavedFiles.pixels(image));
    assertContains(String.join(" ", image.notes()), Objects.toString(said, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "channels.ome.tif||2 channels. Give channel|channel=2",
        "named-pages.tif||ref (12 × 4 × 5); signal|dataset=signal",
        "two-chips.fits.gz||CCD2_#|dataset=CCD2_#",
        "tiles.tif||Give axes|axes=tyx",
        "modulo.ome.tif||Give axes|axes=tcyx channel=2",
        "parts.tif||all (12 × 4 × 5)|dataset=all",
        "opaque.h5||blob is damaged, or of a kind|dataset=frames",
        "slices.ome.tif||give axes=tyx|axes=tyx",
        "positions.ome.tif||series1 (12 × 4 × 5); series2|dataset=series2",
        "unnamed-axes.tif||12 × 2 × 4 × 5, and the file does not say|axes=tcyx channel=2",
        "micro-manager.tif||Give dataset|dataset=2 channel=2",
        "micro-manager.tif|dataset=2|2 channels|dataset=2 channel=2",
        "two-stacks.h5||dark (12 × 4 × 5); light (3 × 4 × 4 × 5)|dataset=light axes=ttyx",
        "two-stacks.h5|dataset=light axes=tyx|Give one for each axis|dataset=light axes=ttyx",
        "two-stacks.h5|dataset=bright|none of the file's images|dataset=light axes=ttyx"
      })
  void whatIsNotClearIsAskedAndTheAnswerWorks(
      String name, String options, String question, String answer) {
    Path file = SavedFiles.FOLDER.resolve(name);
    assertRefused(() -> SavedFiles.open(file, options), name, question);
    assertEquals(SavedFiles.stack(), SavedFiles.pixels(SavedFiles.open(file, answer)));
  }

  @Test
  void framesThatWereNeverWrittenAreNotTheVacuum() {
    assertRefused(
        () -> SavedFiles.pixels(SavedFiles.open(SavedFiles.FOLDER.resolve("aborted.h5"), "")),
        "never written",
        "12 of its 20");
  }

  @Test
  void fitsRowsKeepTheFilesOrderIfTheAxesAreGiven() {
    float[] first = new float[1];
    SavedFiles.open(SavedFiles.FOLDER.resolve("stack.fits"), "axes=tyx")
        .frames()
        .read(2, new int[] {0}, first);
    assertEquals(SavedFiles.pixel(2, 3, 0), first[0]);
  }

  private Path array(String shape, int bytes) throws IOException {
    return Files.write(
        folder.resolve("a.npy"),
        SavedFormsTest.npy("|u1", false, shape, ByteBuffer.allocate(bytes)));
  }

  @Test
  void aShapeThatSpeaksAgainstTheUsualOrderIsAskedAbout() throws IOException {
    Path square = array("(5, 5, 100)", 2500);
    assertRefused(() -> SavedFiles.open(square, ""), "axes=tyx or axes=yxt");
    assertEquals(100, SavedFiles.open(square, "axes=yxt").frames().count());
    Path wide = array("(8, 64, 1000)", 512_000);
    assertRefused(() -> SavedFiles.open(wide, ""), "axes=tyx or axes=yxt");
    assertEquals(128, SavedFiles.open(array("(50, 128)", 6400), "axes=tx").frames().width());
  }

  private void saveFrames(String pattern) {
    for (int t = 0; t < 12; t++) {
      int frame = t;
      ShortProcessor pixels = new ShortProcessor(5, 4);
      IntStream.range(0, 20).forEach(i -> pixels.set(i, SavedFiles.pixel(frame, i / 5, i % 5)));
      new FileSaver(new ImagePlus("", pixels))
          .saveAsTiff(folder.resolve(String.format(Locale.ROOT, pattern, t + 1)).toString());
    }
  }

  @Test
  void aFolderIsAStackInTheOrderOfItsNumbers() throws IOException {
    saveFrames("shot%d.tif");
    Files.copy(folder.resolve("shot1.tif"), folder.resolve("mean.tif"));
    assertEquals(SavedFiles.stack(), SavedFiles.pixels(SavedFiles.open(folder, "")));
    Files.delete(folder.resolve("shot5.tif"));
    assertContains(
        String.join(" ", SavedFiles.open(folder, "").notes()),
        "1 number(s) between them are missing");
    Files.copy(SavedFiles.FOLDER.resolve("plain.tif"), folder.resolve("shot5.tif"));
    assertRefused(
        () -> SavedFiles.pixels(SavedFiles.open(folder, "")), "shot5.tif", "not one frame");
  }

  @ParameterizedTest
  @CsvSource({
    "img_channel000_time%09d.tif,img_channel001_time%09d.tif,img_channel001_time#.tif",
    "exp_w1_t%d.tif,exp_w2_t%d.tif,exp_w2_t#.tif",
    "img_%09d_Default_000.tif,img_%09d_Default_001.tif,img_#_Default_001.tif",
    "imgCh1T%03d.tif,imgCh2T%03d.tif,imgCh2T#.tif"
  })
  void aFoldersChannelsAreNotPooled(String one, String other, String dataset) {
    saveFrames(one);
    saveFrames(other);
    assertRefused(() -> SavedFiles.open(folder, ""), "Give dataset", dataset);
    assertEquals(
        SavedFiles.stack(), SavedFiles.pixels(SavedFiles.open(folder, "dataset=" + dataset)));
  }

  @Test
  void aScansPointsAreOneStack() {
    saveFrames("cam1_point1_shot%d.tif");
    saveFrames("cam1_point2_shot%d.tif");
    assertEquals(24, SavedFiles.open(folder, "").frames().count());
  }

  @Test
  void picturesAreSingleFrames() throws IOException {
    List<String> first = SavedFiles.stack().subList(0, 1);
    assertEquals(
        first, SavedFiles.pixels(SavedFiles.open(SavedFiles.FOLDER.resolve("frame.png"), "")));
    String pgm =
        "P2\n# a remark\n5 4\n255\n"
            + IntStream.range(0, 20)
                .mapToObj(i -> SavedFiles.pixel(0, i / 5, i % 5) + " ")
                .collect(Collectors.joining());
    assertEquals(
        first,
        SavedFiles.pixels(SavedFiles.open(Paths.get(Fixtures.write(folder, "a.pgm", pgm)), "")));
  }

  @Test
  void aTiffsOverlayStillMarksItsSpots() {
    ImagePlus image = IJ.createImage("", "16-bit black", 8, 8, 3);
    image.setOverlay(new Overlay(new Roi(2, 3, 2, 2)));
    Path file = folder.resolve("marked.tif");
    new FileSaver(image).saveAsTiff(file.toString());
    assertEquals("2,3,2,2", SavedFiles.open(file, "").selections(null).get(0).label());
  }

  @Test
  void aFramePastTheLimitIsRefusedBeforeItIsRead() throws IOException {
    Path huge =
        Files.write(
            folder.resolve("a.pgm"), "P5 6000 6000 255\n".getBytes(StandardCharsets.US_ASCII));
    assertRefused(() -> SavedFiles.open(huge, ""), "6000 × 6000", "limit is 33554432");
  }
}
