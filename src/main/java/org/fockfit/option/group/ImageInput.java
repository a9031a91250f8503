package org.fockfit.option.group;

import org.fockfit.FrameStack;
import org.fockfit.host.Host;
import org.fockfit.io.FileErrors;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;
import org.fockfit.text.InputException;
import org.fockfit.value.FileFormat;

/** A stack to read. */
public final class ImageInput extends InputOptions<FrameStack> {
  private final Option<Integer> channel =
      add(
          Tab.FILE_FORMAT,
          Option.integer(
              "channel", "Channel", "The channel to use, from 1, if the image has several."));
  private final Option<Integer> slice =
      add(
          Tab.FILE_FORMAT,
          Option.integer(
              "slice",
              "Slice",
              "The slice to use, from 1, if the image has both slices and time points."));

  ImageInput() {
    super(
        "File or image", "A TIFF file, or the title of an open image. Left out, the active image.");
  }

  @Override
  public FileFormat format() {
    FileFormat format = channel.given().map(FileFormat.AUTO::withChannel).orElse(FileFormat.AUTO);
    return slice.given().map(format::withSlice).orElse(format);
  }

  @Override
  public FrameStack open(String name, Host host) {
    return host.image(name, format())
        .orElseGet(
            () -> {
              if (name == null) {
                throw new InputException(
                    "There is no image. Open one, or give input, a file or the title of an open"
                        + " image.");
              }
              return FrameStack.read(FileErrors.path("input", name), format()).named(name);
            });
  }
}
