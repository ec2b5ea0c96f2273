package nojunk.syntax;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Decodes the files of one language. All input enters here. */
public final class TextFiles {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  private final String extension;
  private final int megabytes;
  private final Function<String, List<String>> lines;

  /** The function splits a text into lines as the language counts them, one at least. */
  public TextFiles(String extension, int megabytes, Function<String, List<String>> lines) {
    this.extension = extension;
    this.megabytes = megabytes;
    this.lines = lines;
  }

  /** The text, with its byte-order mark if it has one. Throws {@link Rejection}. */
  public String read(String name, Path path) {
    if (Files.isDirectory(path)) {
      throw refuse(name, "this is a folder; name a " + extension + " file");
    }
    try (InputStream input = Files.newInputStream(path)) {
      checkSize(name, Files.size(path));
      return decode(name, input.readNBytes((megabytes << 20) + 1));
    } catch (NoSuchFileException e) {
      throw refuse(name, "there is no such file; check the path");
    } catch (AccessDeniedException e) {
      throw refuse(name, "permission to read the file is denied; check its access rights");
    } catch (IOException e) {
      throw refuse(name, "the file cannot be read: " + e.getMessage());
    }
  }

  /** The same text. Throws {@link Rejection} if it is too long or holds binary data. */
  public String accept(String name, String text) {
    checkSize(name, text.length());
    if (text.indexOf(0) >= 0) {
      throw binary(name);
    }
    return text;
  }

  private String decode(String name, byte[] bytes) {
    checkSize(name, bytes.length);
    Charset charset = charset(bytes);
    int valid = validPrefix(bytes, charset);
    if (valid == bytes.length) {
      return accept(name, new String(bytes, charset));
    }
    if (charset.equals(StandardCharsets.UTF_8) && Bytes.contains(bytes, (byte) 0)) {
      throw binary(name);
    }
    List<String> before = lines.apply(new String(bytes, 0, valid, charset));
    String start = before.get(before.size() - 1);
    String line = lines.apply(new String(bytes, charset)).get(before.size() - 1);
    String message =
        String.format(
            "byte 0x%02X is not valid %s, so the file is in another encoding or damaged;"
                + " save it as UTF-8",
            bytes[valid], charset.name());
    int column = start.codePointCount(0, start.length()) + 1;
    throw new Rejection(new ReadError(name, before.size(), column, 1, message, line));
  }

  /** How many bytes decode without error. */
  private static int validPrefix(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(1 << 14);
    while (decoder.decode(input, scratch, true).isOverflow()) {
      scratch.clear();
    }
    return input.position();
  }

  /** By the byte-order mark, or else by the zero bytes of a first character in ASCII. */
  private static Charset charset(byte[] bytes) {
    int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000) {
      return UTF_32LE;
    }
    if (head == 0x0000FEFF) {
      return UTF_32BE;
    }
    int unit = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    if (unit == 0xFEFF || isAsciiText(unit)) {
      return StandardCharsets.UTF_16BE;
    }
    if (unit == 0xFFFE || isAsciiText(Character.reverseBytes((char) unit))) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean isAsciiText(int unit) {
    return unit >= '\t' && unit <= '~';
  }

  private void checkSize(String name, long size) {
    if (size > (long) megabytes << 20) {
      throw refuse(name, "the file is larger than " + megabytes + " MB; split it");
    }
  }

  private static Rejection binary(String name) {
    return refuse(name, "the file is binary (it holds a NUL byte); save it as plain UTF-8 text");
  }

  private static Rejection refuse(String name, String message) {
    return new Rejection(ReadError.ofFile(name, message));
  }
}
