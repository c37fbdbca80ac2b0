package example.ply;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;

/** The numbers that follow the header of a PLY file, in text or binary. */
interface PlyValues {
  /** The types of a number, each with its older name. */
  enum Type {
    INT8("char"),
    UINT8("uchar"),
    INT16("short"),
    UINT16("ushort"),
    INT32("int"),
    UINT32("uint"),
    FLOAT32("float"),
    FLOAT64("double");

    private final String olderName;

    Type(String olderName) {
      this.olderName = olderName;
    }

    static Type named(String name) {
      return Stream.of(values())
          .filter(type -> type.name().equalsIgnoreCase(name) || type.olderName.equals(name))
          .findFirst()
          .orElseThrow(
              () -> new MortiseException("its header names the unknown type \"" + name + "\"."));
    }
  }

  double next(Type type);

  static PlyValues ofBinary(ByteBuffer data) {
    return type -> {
      try {
        return switch (type) {
          case INT8 -> data.get();
          case UINT8 -> Byte.toUnsignedInt(data.get());
          case INT16 -> data.getShort();
          case UINT16 -> Short.toUnsignedInt(data.getShort());
          case INT32 -> (double) data.getInt();
          case UINT32 -> (double) Integer.toUnsignedLong(data.getInt());
          case FLOAT32 -> data.getFloat();
          case FLOAT64 -> data.getDouble();
        };
      } catch (BufferUnderflowException e) {
        throw new MortiseException("it ends before its header says.", e);
      }
    };
  }

  static PlyValues ofText(String text, int start) {
    Matcher words = Pattern.compile("[^\\s\\h]++").matcher(text).region(start, text.length());
    return type -> {
      if (!words.find()) {
        throw new MortiseException("it ends before its header says.");
      }
      try {
        return Double.parseDouble(words.group());
      } catch (NumberFormatException e) {
        throw new MortiseException(
            "line "
                + text.substring(0, words.end()).lines().count()
                + " holds a word that is no number.",
            e);
      }
    };
  }
}
