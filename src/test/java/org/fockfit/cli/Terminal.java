package org.fockfit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, inside this process. */
public final class Terminal {
  public final int code;
  public final String out;
  public final String err;

  public Terminal(String... arguments) {
    this(new byte[0], arguments);
  }

  /** With these bytes on standard input. */
  public Terminal(byte[] piped, String... arguments) {
    StringWriter results = new StringWriter();
    StringWriter notes = new StringWriter();
    code = new Main(new ByteArrayInputStream(piped), results, notes).run(Arrays.asList(arguments));
    out = results.toString();
    err = notes.toString();
  }

  /** Requires success. */
  public static Terminal ok(String... arguments) {
    Terminal run = new Terminal(arguments);
    assertEquals(0, run.code, run.err);
    return run;
  }

  /** The rows of a run with format=json. */
  public JsonObject row(int index) {
    return JsonParser.parseString(out).getAsJsonArray().get(index).getAsJsonObject();
  }
}
