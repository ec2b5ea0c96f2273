package nojunk.syntax.mlt;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Supplier;
import nojunk.syntax.TextFiles;

/** A file's text, rid of the differences that editors and systems make. */
final class SourceText {
  private static final TextFiles FILES =
      new TextFiles(".mlt", Limits.FILE_MEGABYTES, SourceText::cleanLines);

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
    return of(name, () -> FILES.read(name, path));
  }

  /** Throws {@link Rejection} if the text is too long or holds binary data. */
  static SourceText of(String name, String text) {
    return of(name, () -> FILES.accept(name, text));
  }

  private static SourceText of(String name, Supplier<String> text) {
    try {
      return new SourceText(name, cleanLines(text.get()));
    } catch (TextFiles.Unreadable e) {
      throw new Rejection(e.error());
    }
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

  private static ImmutableList<String> cleanLines(String text) {
    String visible = INVISIBLE.removeFrom(DOS_END_OF_FILE.trimTrailingFrom(text));
    String composed = Normalizer.normalize(visible, Normalizer.Form.NFC);
    return Splitter.on(LINE_END)
        .splitToStream(composed.replace("\r\n", "\n"))
        .map(line -> ODD_SPACE.replaceFrom(line, ' '))
        .collect(ImmutableList.toImmutableList());
  }

  private static CharMatcher anyOf(int... codePoints) {
    return CharMatcher.anyOf(new String(codePoints, 0, codePoints.length));
  }
}
