package org.fockfit.cli;

import java.awt.GraphicsEnvironment;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.Verb;
import org.fockfit.fiji.PlainImageJ;
import org.fockfit.fiji.host.ImageJHost;
import org.fockfit.io.FileErrors;
import org.fockfit.option.group.CommandOptions;
import org.fockfit.report.PlainText;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Version;
import org.fockfit.value.CancelledException;
import org.fockfit.work.Interrupt;

/** The command line. */
public final class Main {
  static final int PARTLY_FAILED = 1;
  private static final int MISTAKE = ImageJHost.MISTAKE;
  private static final int STOPPED = 130;

  /**
   * So many tenths of a second are waited for a pipe that no option names to show its first byte.
   */
  private static final int PIPE_PATIENCE = 10;

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;

  Main(InputStream in, Writer out, Writer err) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(err, true);
  }

  public static void main(String[] arguments) {
    boolean window = arguments.length == 1 && arguments[0].equals("gui");
    if (window && !GraphicsEnvironment.isHeadless()) {
      PlainImageJ.open();
      return;
    }
    System.setProperty("java.awt.headless", "true");
    // Not System.out, which would hide a full disk behind a redirection.
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    Main main =
        new Main(System.in, out, new OutputStreamWriter(System.err, StandardCharsets.UTF_8));
    System.exit(Interrupt.guard(() -> main.run(Arrays.asList(arguments))));
  }

  /** Returns the exit code. */
  int run(List<String> arguments) {
    try {
      return dispatch(
          arguments.isEmpty() ? "--help" : arguments.get(0),
          arguments.subList(Math.min(1, arguments.size()), arguments.size()));
    } catch (CancelledException e) {
      err.println(e.getMessage());
      return STOPPED;
    } catch (InputException e) {
      err.println("fockfit: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      err.println(
          "fockfit: Java ran out of memory. Give it more, as in FOCKFIT_JAVA_OPTIONS=-Xmx8g.");
    } catch (RuntimeException e) {
      err.println(
          "fockfit: FockFit has met a fault of its own: "
              + e
              + " at "
              + Arrays.stream(e.getStackTrace()).findFirst().orElse(null));
    }
    return MISTAKE;
  }

  private int dispatch(String word, List<String> rest) {
    switch (word) {
      case "--help":
      case "-h":
      case "help":
        return rest.isEmpty()
            ? print(usage())
            : dispatch(rest.get(0), Collections.singletonList("--help"));
      case "--version":
        return print("FockFit " + Version.NUMBER + "\n");
      case "demo":
      case "gui":
      case "macro":
        return rest.contains("--help") ? print(usage()) : special(word, rest);
      default:
        return command(verb(word), rest);
    }
  }

  private int special(String word, List<String> rest) {
    if (word.equals("macro") ? rest.isEmpty() || rest.size() > 2 : !rest.isEmpty()) {
      throw new InputException(
          word.equals("macro")
              ? "Give a macro file and at most one argument for it."
              : word + " takes no options.");
    }
    if (word.equals("gui")) {
      throw new InputException(
          "gui needs a display, and there is none. Use the other commands, or macro.");
    }
    if (word.equals("macro")) {
      return HeadlessMacro.run(
          FileErrors.path("macro", rest.get(0)), rest.size() > 1 ? rest.get(1) : "");
    }
    StringWriter text = new StringWriter();
    Demo.run(new PrintWriter(text));
    return print(text.toString());
  }

  private static Verb verb(String word) {
    return Arrays.stream(Verb.values())
        .filter(verb -> Keywords.of(verb).equals(word))
        .findFirst()
        .orElseThrow(
            () -> new InputException("There is no command " + word + ". See fockfit --help."));
  }

  private int command(Verb verb, List<String> words) {
    FockFitCommand command = verb.create();
    CommandOptions options = command.options();
    if (words.contains("--help") || words.contains("-h")) {
      return print(
          "Usage: fockfit "
              + Keywords.of(verb)
              + (options.find("input").isPresent() ? " [INPUT ...]" : "")
              + " option=value ...\n\n"
              + String.join("\n", PlainText.wrapped(verb.description(), 96))
              + "\n"
              + options.help()
              + "  format=text   (text, csv, json)\n"
              + "      What is written to standard output. text is rounded; csv and json have every"
              + " digit.\n");
    }
    Arguments arguments = new Arguments(words, options);
    arguments.applyTo(options, this::isPiped);
    TerminalHost host = new TerminalHost(arguments.format(), in, out, err);
    command.perform(host);
    return host.hasFailed() ? PARTLY_FAILED : 0;
  }

  /** Whether data are coming in. A script's idle pipe must not make a forgotten input hang. */
  private boolean isPiped() {
    try {
      for (int wait = 0;
          wait < PIPE_PATIENCE
              && TerminalHost.isPipe(Paths.get("/dev/stdin"))
              && in.available() == 0;
          wait++) {
        Thread.sleep(100);
      }
      return in.available() > 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  private static String usage() {
    StringBuilder usage =
        new StringBuilder(
            "Usage: fockfit COMMAND [INPUT ...] option=value ...\n"
                + "--option=value and --option value work too, and - is standard input.\n"
                + "fockfit COMMAND --help lists its options.\n\n");
    BiConsumer<String, String> line =
        (word, text) ->
            usage
                .append(String.format(Locale.ROOT, "  %-11s", word))
                .append(String.join("\n             ", PlainText.wrapped(text, 83)))
                .append('\n');
    Arrays.stream(Verb.values())
        .forEach(verb -> line.accept(Keywords.of(verb), verb.description()));
    line.accept(
        "demo", "Fits a simulated experiment, and writes its chart into the folder fockfit-demo.");
    line.accept("gui", "Opens ImageJ with the FockFit menu.");
    line.accept("macro", "macro FILE [ARGUMENT] runs an ImageJ macro, with no display.");
    return usage
        .append(
            "\n"
                + "The exit code is 2 after a mistake, 1 if one of several files failed, and"
                + " otherwise 0.\n")
        .toString();
  }

  private int print(String text) {
    try {
      out.write(text);
      out.flush();
      return 0;
    } catch (IOException e) {
      return MISTAKE;
    }
  }
}
