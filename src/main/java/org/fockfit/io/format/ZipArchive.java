package org.fockfit.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.io.Source;
import org.fockfit.io.Spool;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.Storage;
import org.fockfit.io.array.StoredArray;

/** A zip file, whose entries must have the lengths and the checksums that its directory gives. */
public final class ZipArchive {
  private static final String NPY = ".npy";

  /** The bytes of an entry's header before its name. The last four hold two lengths that follow. */
  private static final int HEADER = 30;

  /** The flag of an entry that is followed by a record of unknown length. */
  private static final int STREAMED = 8;

  /** A smaller array is verified at once, since a damaged header could hide it from the choice. */
  private static final int SMALL = 1 << 22;

  private final Source source;
  private final List<ZipEntry> entries = new ArrayList<>();

  public ZipArchive(Source given) throws IOException {
    source = given.spellable();
    try (ZipFile zip = open()) {
      zip.stream().filter(entry -> !entry.isDirectory()).forEach(entries::add);
    }
  }

  private ZipFile open() throws IOException {
    return new ZipFile(source.path().toFile());
  }

  /** The source, under a name that libraries can open. */
  public Source source() {
    return source;
  }

  public boolean has(String ending) {
    return entries.stream().anyMatch(entry -> entry.getName().endsWith(ending));
  }

  /** Unpacks every entry without keeping it, for a library that would not notice damage. */
  public void verify() throws IOException {
    Limits.requireExpandable(entries.stream().mapToLong(ZipEntry::getSize).sum());
    try (ZipFile zip = open()) {
      for (ZipEntry entry : entries) {
        verify(zip, entry);
      }
    }
  }

  private static void verify(ZipFile zip, ZipEntry entry) throws IOException {
    byte[] buffer = new byte[1 << 13];
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      long length = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        length += count;
        requireWithin(entry, length);
      }
      requireChecksum(entry, in);
    }
  }

  private static void requireWithin(ZipEntry entry, long length) {
    if (length > entry.getSize()) {
      throw Damage.of(entry.getName() + " is longer than it says");
    }
  }

  private static void requireChecksum(ZipEntry entry, CheckedInputStream in) {
    if (in.getChecksum().getValue() != entry.getCrc()) {
      throw Damage.of(entry.getName() + " does not match its checksum");
    }
  }

  private Source unpack(ZipEntry entry) throws IOException {
    if (entry.getMethod() != ZipEntry.STORED) {
      Limits.requireExpandable(entry.getSize());
    }
    try (ZipFile zip = open();
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Source copy = Spool.copy(in, length -> requireWithin(entry, length));
      requireChecksum(entry, in);
      return copy;
    }
  }

  /** No checksum covers the directory, so it is held against the header in front of each entry. */
  private void requireListed() throws IOException {
    try (Source.Cursor in = source.open()) {
      long at = 0;
      for (ZipEntry entry : entries) {
        ByteBuffer header = ByteBuffer.wrap(in.read(at, HEADER)).order(ByteOrder.LITTLE_ENDIAN);
        String name = new String(in.read(at + HEADER, header.getChar(26)), StandardCharsets.UTF_8);
        if ((header.getChar(6) & STREAMED) != 0 || name.endsWith("/")) {
          return;
        }
        if (!name.equals(entry.getName())) {
          throw Damage.of("its directory does not match its entries");
        }
        at += HEADER + header.getChar(26) + header.getChar(28) + entry.getCompressedSize();
      }
      if (Arrays.equals(in.read(at, 4), new byte[] {'P', 'K', 3, 4})) {
        throw Damage.of("its directory lacks an entry");
      }
    }
  }

  /** The arrays of an .npz file, each unpacked when it is first read. Nothing for another file. */
  Optional<List<StoredArray>> numpyArrays() throws IOException {
    if (!has(NPY)) {
      return Optional.empty();
    }
    requireListed();
    List<StoredArray> arrays = new ArrayList<>();
    try (ZipFile zip = open()) {
      for (ZipEntry entry : entries) {
        String name = entry.getName();
        if (!name.endsWith(NPY)) {
          arrays.add(StoredArray.unreadable(name, new int[0], "is not a NumPy array"));
          continue;
        }
        if (entry.getSize() < SMALL) {
          verify(zip, entry);
        }
        try (InputStream in = zip.getInputStream(entry)) {
          NpyFile file = new NpyFile(in, entry.getSize());
          arrays.addAll(
              file.arrays(
                  name.substring(0, name.length() - NPY.length()), new Unpacked(entry, file)));
        }
      }
    }
    return Optional.of(arrays);
  }

  /** An entry's elements, from a temporary copy. */
  private final class Unpacked implements Storage {
    private final ZipEntry entry;
    private final NpyFile file;
    private Storage copy;

    Unpacked(ZipEntry entry, NpyFile file) {
      this.entry = entry;
      this.file = file;
    }

    @Override
    public synchronized byte[] read(Box box) throws IOException {
      copy = copy == null ? file.storage(unpack(entry)) : copy;
      return copy.read(box);
    }
  }
}
