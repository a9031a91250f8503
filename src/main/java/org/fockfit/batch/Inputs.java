package org.fockfit.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.Paths;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.fockfit.io.FileErrors;
import org.fockfit.text.InputException;

/** Finds a batch's files. */
public final class Inputs {
  private static final Pattern DIGITS_OR_NOT = Pattern.compile("\\d+|\\D+");

  private Inputs() {}

  /**
   * The names, relative to the folder and in natural order, of the files that match a glob in any
   * letter case. Hidden files and what batches wrote are left out.
   */
  public static List<String> find(Path folder, String glob, boolean subfolders) {
    if (!Files.isDirectory(folder)) {
      throw new InputException("input=" + folder + " is not a folder.");
    }
    PathMatcher matcher = matcher(glob);
    List<String[]> found = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          subfolders ? 64 : 1,
          new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(
                Path directory, BasicFileAttributes attributes) {
              return !directory.equals(folder) && isHidden(directory)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              Path relative = folder.relativize(file);
              Path asked =
                  Paths.get(
                      (glob.contains("/") ? relative : file.getFileName())
                          .toString()
                          .toLowerCase(Locale.ROOT));
              if (!attributes.isDirectory()
                  && !isHidden(file)
                  && matcher.matches(asked)
                  && !Batch.isOutput(file)) {
                add(relative);
              }
              return FileVisitResult.CONTINUE;
            }

            /**
             * What cannot be listed gets a row that says so. A loop of links has been seen once.
             */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause)
                throws IOException {
              if (file.equals(folder)) {
                throw cause;
              }
              if (!(cause instanceof FileSystemLoopException) && subfolders) {
                add(folder.relativize(file));
              }
              return FileVisitResult.CONTINUE;
            }

            private void add(Path relative) {
              String name = relative.toString().replace(File.separatorChar, '/');
              found.add(new String[] {naturalKey(name), name});
            }
          });
    } catch (IOException e) {
      throw FileErrors.reading(e).in(folder.toString());
    }
    if (found.isEmpty()) {
      throw new InputException(
          "No file in "
              + folder
              + " matches pattern="
              + glob
              + "."
              + (subfolders ? "" : " For subfolders give subfolders=true."));
    }
    found.sort(Comparator.comparing((String[] pair) -> pair[0]).thenComparing(pair -> pair[1]));
    return found.stream().map(pair -> pair[1]).collect(Collectors.toList());
  }

  private static PathMatcher matcher(String glob) {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + glob.toLowerCase(Locale.ROOT));
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "pattern=" + glob + " is not a glob such as *.csv or run*.{csv,txt}.", e);
    }
  }

  /** Also the lock file that Excel keeps beside an open one. */
  private static boolean isHidden(Path path) {
    String name = path.getFileName().toString();
    return name.startsWith(".") || name.startsWith("~$");
  }

  /** A text that sorts run2 before run10: each number has its length put in front. */
  private static String naturalKey(String name) {
    StringBuilder key = new StringBuilder();
    Matcher part = DIGITS_OR_NOT.matcher(name.toLowerCase(Locale.ROOT));
    while (part.find()) {
      int start = part.start();
      while (name.charAt(start) == '0' && start < part.end() - 1) {
        start++;
      }
      boolean number = Character.isDigit(part.group().charAt(0));
      key.append(
          number
              ? "0"
                  + (char) ('0' + part.end() - start)
                  + part.group().substring(start - part.start())
              : part.group());
    }
    return key.toString();
  }
}
