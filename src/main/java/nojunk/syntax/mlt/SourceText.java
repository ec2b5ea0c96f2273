package nojunk.syntax.mlt;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/** A file's text, rid of the differences that editors and systems make. All input enters here. */
final class SourceText {
  private static final int MAX_BYTES = Limits.FILE_MEGABYTES << 20;
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** Byte-order marks, zero-width spaces, soft hyphens and direction marks. */
  private static final CharMatcher INVISIBLE = anyOf(0xFEFF, 0x200B, 0x2060, 0xAD, 0x200E, 0x200F);

  private static final CharMatcher LINE_END = anyOf('\n', '\r', 0x85, 0x2028, 0x2029);
  private static final CharMatcher DOS_END_OF_FILE = anyOf(0x1A);
  private static final CharMatcher ODD_SPACE =
      CharMatcher.whitespace().and(CharMatcher.isNot('\t'));

  private final String name;
  private final ImmutableList<String> lines;

  private SourceText(String name, ImmutableList<String> lines) {
    this.name = name;
    this.lines = lines;
  }

  /** Throws {@link Rejection} if the file cannot be read or is not text. */
  static SourceText read(String name, Path path) {
    if (Files.isDirectory(path)) {
      throw refuse(name, "this is a folder; name a .mlt file");
    }
    try (InputStream input = Files.newInputStream(path)) {
      return decode(name, input.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException e) {
      throw refuse(name, "there is no such file; check the path");
    } catch (AccessDeniedException e) {
      throw refuse(name, "permission to read the file is denied; check its access rights");
    } catch (IOException e) {
      throw refuse(name, "the file cannot be read: " + e.getMessage());
    }
  }

  /** Throws {@link Rejection} if the text is too long or holds binary data. */
  static SourceText of(String name, String text) {
    checkSize(name, text.length());
    if (text.indexOf(0) >= 0) {
      throw binary(name);
    }
    return new SourceText(name, cleanLines(text));
  }

  String name() {
    return name;
  }

  ImmutableList<String> lines() {
    return lines;
  }

  /** Counted from 1. */
  String line(int number) {
    return lines.get(number - 1);
  }

  /** The character that a look-alike stands for. Labels and paths are not folded. */
  static int fold(int codePoint) {
    return switch (codePoint) {
      case 0xB5, 0x1D707 -> 'μ'; // micro sign, mathematical italic
      case 0x1D708 -> 'ν';
      case '’', '‘', '′', 'ʹ', 'ʼ', '´' -> '\'';
      case '“', '”', '„' -> '"';
      case 0x3008 -> '⟨';
      case 0x3009 -> '⟩';
      case 0x27C2 -> '⊥'; // perpendicular
      case '⟶' -> '→';
      case '⟷' -> '↔';
      case '∊' -> '∈';
      case '×', '∗' -> '*';
      default -> codePoint;
    };
  }

  private static SourceText decode(String name, byte[] bytes) {
    checkSize(name, bytes.length);
    Charset charset = charset(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(input, output, true);
    String text = output.flip().toString();
    if (!result.isError()) {
      return of(name, text);
    }
    if (charset.equals(StandardCharsets.UTF_8) && Bytes.contains(bytes, (byte) 0)) {
      throw binary(name);
    }
    ImmutableList<String> before = cleanLines(text);
    String start = before.get(before.size() - 1);
    String line = cleanLines(new String(bytes, charset)).get(before.size() - 1);
    String message =
        String.format(
            "byte 0x%02X is not valid %s, so the file is in another encoding or damaged;"
                + " save it as UTF-8",
            bytes[input.position()], charset.name());
    int column = start.codePointCount(0, start.length()) + 1;
    throw new Rejection(new ReadError(name, before.size(), column, 1, message, line));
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

  private static ImmutableList<String> cleanLines(String text) {
    String visible = INVISIBLE.removeFrom(DOS_END_OF_FILE.trimTrailingFrom(text));
    String composed = Normalizer.normalize(visible, Normalizer.Form.NFC);
    return Splitter.on(LINE_END)
        .splitToStream(composed.replace("\r\n", "\n"))
        .map(line -> ODD_SPACE.replaceFrom(line, ' '))
        .collect(ImmutableList.toImmutableList());
  }

  private static void checkSize(String name, int size) {
    if (size > MAX_BYTES) {
      throw refuse(name, "the file is larger than " + Limits.FILE_MEGABYTES + " MB; split it");
    }
  }

  private static Rejection binary(String name) {
    return refuse(name, "the file is binary (it holds a NUL byte); save it as plain UTF-8 text");
  }

  private static Rejection refuse(String name, String message) {
    return new Rejection(ReadError.ofFile(name, message));
  }

  private static CharMatcher anyOf(int... codePoints) {
    return CharMatcher.anyOf(new String(codePoints, 0, codePoints.length));
  }
}
