package nojunk.syntax.mlt;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import nojunk.syntax.Pasted;
import nojunk.syntax.Rejection;
import nojunk.syntax.TextFiles;

/** A file's text, rid of the differences that editors and systems make. */
final class SourceText {
  private static final TextFiles FILES =
      new TextFiles(".mlt", Limits.FILE_MEGABYTES, SourceText::cleanLines);

  private static final CharMatcher LINE_END = anyOf('\n', '\r', 0x85, 0x2028, 0x2029);
  private static final CharMatcher DOS_END_OF_FILE = anyOf(0x1A);
  private static final CharMatcher ODD_SPACE =
      CharMatcher.whitespace().and(CharMatcher.isNot('\t'));

  private final String name;
  private final ImmutableList<String> lines;

  private SourceText(String name, String text) {
    this.name = name;
    this.lines = cleanLines(text);
  }

  /** Throws {@link Rejection} if the file cannot be read or is not text. */
  static SourceText read(String name, Path path) {
    return new SourceText(name, FILES.read(name, path));
  }

  /** Throws {@link Rejection} if the text is too long or holds binary data. */
  static SourceText of(String name, String text) {
    return new SourceText(name, FILES.accept(name, text));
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

  private static ImmutableList<String> cleanLines(String text) {
    String tidy = Pasted.tidy(DOS_END_OF_FILE.trimTrailingFrom(text));
    return Splitter.on(LINE_END)
        .splitToStream(tidy.replace("\r\n", "\n"))
        .map(line -> ODD_SPACE.replaceFrom(line, ' '))
        .collect(ImmutableList.toImmutableList());
  }

  private static CharMatcher anyOf(int... codePoints) {
    return CharMatcher.anyOf(new String(codePoints, 0, codePoints.length));
  }
}
