package org.fockfit.io.format;

import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.HdfFile;
import io.jhdf.LocalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.SymbolTableEntry;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import io.jhdf.storage.HdfFileChannel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fockfit.io.Damage;
import org.fockfit.io.NaturalOrder;
import org.fockfit.io.Source;
import org.fockfit.io.array.StoredArray;

/**
 * Walks an HDF5 file's groups. jHDF's own tree keeps every object's header, which a dataset for
 * each of 100,000 frames does not leave room for, and fails a whole group over one object.
 */
final class Hdf5File {
  /** A symbol table entry of this kind is a soft link. */
  private static final int SOFT_LINK = 2;

  /** No object needs more reads, so one that does has addresses that run in a circle. */
  private static final long MOST_READS = 2_000_000;

  final Source source;
  final HdfFile root;
  final HdfFileChannel channel;
  final boolean matlab;

  private final Set<Long> groups = new HashSet<>();
  private long reads;

  private Hdf5File(Source source, HdfFile root) throws IOException {
    this.source = source;
    this.root = root;
    matlab = new String(source.read(0, 6), StandardCharsets.ISO_8859_1).equals("MATLAB");
    channel =
        new HdfFileChannel(
            root.getHdfBackingStorage().getFileChannel(),
            root.getHdfBackingStorage().getSuperblock()) {
          @Override
          public ByteBuffer readBufferFromAddress(long address, int length) {
            source.require(0, length);
            if (++reads > Math.min(MOST_READS, source.size())) {
              throw Damage.of("its addresses run in a circle");
            }
            return super.readBufferFromAddress(address, length);
          }

          /** A mapped file stays locked on Windows. */
          @Override
          public ByteBuffer map(long address, long length) {
            return readBufferFromAddress(address, Math.toIntExact(length));
          }
        };
  }

  /** Each dataset, or each field of one. Links are not followed, so no other file is opened. */
  static List<StoredArray> arrays(Source source) throws IOException {
    try (HdfFile root = new HdfFile(source.path())) {
      source.require(0, root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress());
      return new Hdf5File(source, root).arraysAt("", root.getAddress());
    }
  }

  /** Those of the object at an address, which goes by this path. */
  List<StoredArray> arraysAt(String path, long address) {
    reads = 0;
    ObjectHeader header;
    try {
      header = ObjectHeader.readObjectHeader(channel, address);
      if (header.hasMessageOfType(DataSpaceMessage.class)) {
        return new Hdf5Dataset(this, header, path).arrays();
      }
    } catch (RuntimeException e) {
      // jHDF fails alike on damage and on a type that it lacks. Neither need cost the other arrays.
      if (path.isEmpty()) {
        throw e;
      }
      return Collections.singletonList(StoredArray.unknown(path));
    }
    List<StoredArray> arrays = new ArrayList<>();
    if (groups.add(address)) {
      children(header)
          .forEach(
              (name, child) -> {
                // MATLAB keeps the contents of cells and objects in #refs# and #subsystem#.
                if (!(matlab && name.startsWith("#"))) {
                  arrays.addAll(arraysAt(path.isEmpty() ? name : path + "/" + name, child));
                }
              });
      arrays.addAll(Hdf5Remarks.ofGroup(this, path, address));
    }
    return Collections.unmodifiableList(arrays);
  }

  /** The addresses of a group's hard links, by name. */
  private Map<String, Long> children(ObjectHeader header) {
    Map<String, Long> children = new LinkedHashMap<>();
    for (SymbolTableMessage table : header.getMessagesOfType(SymbolTableMessage.class)) {
      ByteBuffer names = new LocalHeap(channel, table.getLocalHeapAddress()).getDataBuffer();
      for (long node :
          BTreeV1.createGroupBTree(channel, table.getBTreeAddress()).getChildAddresses()) {
        for (SymbolTableEntry entry :
            new GroupSymbolTableNode(channel, node).getSymbolTableEntries()) {
          if (entry.getCacheType() != SOFT_LINK) {
            children.put(text(names, entry.getLinkNameOffset()), entry.getObjectHeaderAddress());
          }
        }
      }
    }
    List<LinkMessage> links = new ArrayList<>(header.getMessagesOfType(LinkMessage.class));
    for (LinkInfoMessage index : header.getMessagesOfType(LinkInfoMessage.class)) {
      if (index.getBTreeNameIndexAddress() >= 0) {
        FractalHeap heap = new FractalHeap(channel, index.getFractalHeapAddress());
        new BTreeV2<LinkNameForIndexedGroupRecord>(channel, index.getBTreeNameIndexAddress())
            .getRecords()
            .forEach(
                link ->
                    links.add(
                        LinkMessage.fromBuffer(heap.getId(link.getId()), channel.getSuperblock())));
      }
    }
    // Such an index is in the order of the names' hashes.
    NaturalOrder.sorted(links, LinkMessage::getLinkName).stream()
        .filter(link -> link.getLinkType() == LinkMessage.LinkType.HARD)
        .forEach(link -> children.put(link.getLinkName(), link.getHardLinkAddress()));
    return children;
  }

  private static String text(ByteBuffer heap, int start) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = start; heap.get(at) != 0; at++) {
      bytes.write(heap.get(at));
    }
    return new String(bytes.toByteArray(), StandardCharsets.UTF_8);
  }
}
