package org.fockfit.io.format;

import io.jhdf.ObjectHeader;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.dataset.DatasetLoader;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.Reference;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataTypeMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fockfit.io.Damage;
import org.fockfit.io.Limits;
import org.fockfit.io.array.Box;
import org.fockfit.io.array.ChunkedStorage;
import org.fockfit.io.array.Encoding;
import org.fockfit.io.array.NumberType;
import org.fockfit.io.array.Storage;
import org.fockfit.io.array.StoredArray;

/** One HDF5 dataset as arrays that can be read once the file is closed. */
final class Hdf5Dataset {
  /** The classes of MATLAB's variables that are no objects. A struct's fields have none. */
  private static final String PLAIN_CLASSES =
      "double|single|u?int\\d+|logical|char|cell|canonical empty|";

  private final Hdf5File file;
  private final ObjectHeader header;
  private final Dataset dataset;
  private final String path;
  private final int[] shape;
  private final int record;

  Hdf5Dataset(Hdf5File file, ObjectHeader header, String path) {
    this.file = file;
    this.header = header;
    this.path = path;
    dataset = DatasetLoader.createDataset(file.channel, header, path, file.root);
    shape = dataset.getDimensions();
    record = dataset.getDataType().getSize();
  }

  /** The dataset, or each of its fields, or what each of its MATLAB cells holds. */
  List<StoredArray> arrays() {
    if (dataset.getSize() == 0 || (file.matlab && dataset.getAttribute("MATLAB_empty") != null)) {
      return Collections.singletonList(
          StoredArray.ofTexts(path, new int[] {0}, Collections.emptyList()));
    }
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      return Collections.singletonList(
          ordered(StoredArray.unreadable(path, shape, obstacle.get())));
    }
    Storage storage = storage();
    if (file.matlab && dataset.getDataType() instanceof Reference) {
      ByteBuffer addresses = bytes(storage);
      return MatlabCells.gathered(
          path,
          addresses.capacity() / record,
          (i, name) -> file.arraysAt(name, addresses.getLong(i * record)));
    }
    if (file.matlab && attribute("MATLAB_class").equals("char") && record == Character.BYTES) {
      return Collections.singletonList(
          MatlabCells.texts(path, shape[shape.length - 1], bytes(storage).asCharBuffer()));
    }
    List<StoredArray> arrays = new ArrayList<>();
    addFields(path, dataset.getDataType(), 0, storage, arrays);
    if (dataset.isCompound()) {
      arrays.addAll(Hdf5Remarks.of(dataset, path));
    }
    String unit =
        dataset.isCompound()
            ? ""
            : Stream.of("unit", "units", "Unit", "Units", "time_unit")
                .map(this::attribute)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    String axes = axes();
    return arrays.stream()
        .map(array -> ordered(array).inUnit(unit).withAxes(axes))
        .collect(Collectors.toList());
  }

  /** From the labels of its dimensions. Empty if it has none. */
  private String axes() {
    Attribute labels = shape.length < 2 ? null : dataset.getAttribute("DIMENSION_LABELS");
    if (labels == null
        || labels.getSize() != shape.length
        || labels.getJavaType() != String.class) {
      return "";
    }
    String letters =
        Arrays.stream((String[]) labels.getData())
            .map(Hdf5Dataset::letter)
            .collect(Collectors.joining());
    if (letters.matches("\\?*")) {
      return "";
    }
    return letters.matches("[^xy?]*\\?\\?[^xy?]*") ? letters.replace("??", "yx") : letters;
  }

  private static String letter(String label) {
    String word = Objects.toString(label, "").trim().toLowerCase(Locale.ROOT);
    // Each starts with its letter.
    return Stream.of(
            "x|columns?|cols?|width",
            "y|rows?|height",
            "t|times?|frames?|shots?|images?|repetitions?|points?",
            "c|channels?",
            "z|slices?")
        .filter(word::matches)
        .map(names -> names.substring(0, 1))
        .findFirst()
        .orElse(word.isEmpty() ? "?" : "o");
  }

  private StoredArray ordered(StoredArray array) {
    return array.inOrder(file.matlab ? StoredArray.Order.MATLAB : StoredArray.Order.C);
  }

  private Optional<String> obstacle() {
    if (file.matlab && !attribute("MATLAB_class").matches(PLAIN_CLASSES)) {
      return Optional.of(MatlabCells.OBJECT);
    }
    if (header.getMessageOfType(DataTypeMessage.class).isMessageShared()) {
      return Optional.of(
          "has a committed data type, which is not read. Save it with a type of its own");
    }
    if (dataset instanceof ChunkedDataset) {
      return Hdf5Chunks.obstacle(header);
    }
    return dataset.isEmpty() ? Optional.of("has no data in this file") : Optional.empty();
  }

  private String attribute(String name) {
    return Hdf5Remarks.text(dataset.getAttribute(name));
  }

  private Storage storage() {
    if (dataset instanceof ChunkedDataset) {
      return new Hdf5Chunks(file, header, (ChunkedDataset) dataset, path).storage();
    }
    if (dataset instanceof CompactDataset) {
      ByteBuffer data = ((CompactDataset) dataset).getDataBuffer();
      byte[] bytes = new byte[data.remaining()];
      data.get(bytes);
      return new ChunkedStorage(shape, shape, record, number -> bytes);
    }
    ContiguousDataLayoutMessage layout = header.getMessageOfType(ContiguousDataLayoutMessage.class);
    // Files from before HDF5 1.6.3 state no length, and jHDF gives −1.
    if (layout.getSize() >= 0 && layout.getSize() != dataset.getSizeInBytes()) {
      throw Damage.of(path + " is not as long as its shape says");
    }
    return Storage.inFile(
        file.source, layout.getAddress() + file.channel.getUserBlockSize(), shape, record);
  }

  private byte[] all(Storage storage) {
    Limits.requireExpandable(dataset.getSizeInBytes());
    return Damage.guard("HDF5", () -> storage.read(Box.whole(shape)));
  }

  private ByteBuffer bytes(Storage storage) {
    return ByteBuffer.wrap(all(storage)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void addFields(
      String name, DataType type, int offset, Storage storage, List<StoredArray> arrays) {
    Optional<Encoding> encoding = encoding(type);
    if (encoding.isPresent()) {
      arrays.add(
          StoredArray.ofNumbers(name, shape, encoding.get().inRecord(offset, record), storage));
    } else if (type instanceof CompoundDataType && !isComplex((CompoundDataType) type)) {
      ((CompoundDataType) type)
          .getMembers()
          .forEach(
              member ->
                  addFields(
                      name + "/" + member.getName(),
                      member.getDataType(),
                      offset + member.getOffset(),
                      storage,
                      arrays));
    } else if (type.getJavaType() == String.class && dataset.getSize() <= StoredArray.MOST_TEXTS) {
      arrays.add(texts(name, type, offset, storage));
    } else {
      arrays.add(StoredArray.unreadable(name, shape, "is not a plain array of real numbers"));
    }
  }

  private static boolean isComplex(CompoundDataType type) {
    return type.getMembers().stream()
        .map(CompoundDataType.CompoundDataMember::getName)
        .collect(Collectors.joining(","))
        .matches("r,i|real,imag");
  }

  private static Optional<Encoding> encoding(DataType type) {
    if (type instanceof FixedPoint && ((FixedPoint) type).getBitOffset() == 0) {
      FixedPoint integer = (FixedPoint) type;
      return NumberType.integer(type.getSize(), integer.isSigned())
          .map(found -> new Encoding(found, integer.getByteOrder()));
    }
    if (type instanceof FloatingPoint) {
      return NumberType.floating(type.getSize())
          .map(found -> new Encoding(found, ((FloatingPoint) type).getByteOrder()));
    }
    // h5py writes a boolean as an enumeration, and PyTables as a bit field.
    if (type instanceof EnumDataType
        && "TRUE".equals(((EnumDataType) type).getEnumMapping().get(1))) {
      return encoding(((EnumDataType) type).getBaseType());
    }
    return type instanceof BitField && type.getSize() == 1
        ? Optional.of(new Encoding(NumberType.UINT8, ByteOrder.LITTLE_ENDIAN))
        : Optional.empty();
  }

  private StoredArray texts(String name, DataType type, int offset, Storage storage) {
    byte[] records = all(storage);
    int count = (int) dataset.getSize();
    byte[] field = new byte[count * type.getSize()];
    for (int i = 0; i < count; i++) {
      System.arraycopy(records, i * record + offset, field, i * type.getSize(), type.getSize());
    }
    Object texts =
        DatasetReader.readDataset(
            type, ByteBuffer.wrap(field).order(ByteOrder.LITTLE_ENDIAN), count, file.channel);
    return StoredArray.ofTexts(
        name,
        shape,
        Arrays.stream((String[]) texts)
            .map(text -> text == null ? "" : text.trim())
            .collect(Collectors.toList()));
  }
}
