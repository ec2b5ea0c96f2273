package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A pattern's words, with the places at which a line may be broken. */
public sealed interface Layout {
  /** What a word is, for those who set it in type. */
  enum Kind {
    SYMBOL,
    VARIABLE,
    /** A keyword, operator or bracket as .mlt spells it, with the spaces around it. */
    SIGN
  }

  /** Text that is never broken. */
  record Word(Kind kind, String text) implements Layout {}

  /** A space, or the end of a line. */
  record Gap() implements Layout {}

  /**
   * Parts that share a line if they fit.
   *
   * @param filled whether it otherwise breaks only where it must, and not at all of its own gaps
   */
  record Group(ImmutableList<Layout> parts, boolean filled) implements Layout {}

  /** Words after an indentation, which is counted in columns. */
  record Line(int indentation, ImmutableList<Word> words) {
    public String text() {
      return words.stream().map(Word::text).collect(Collectors.joining());
    }
  }

  /** The words as they stand on one line. */
  default Stream<Word> words() {
    if (this instanceof Group group) {
      return group.parts().stream().flatMap(Layout::words);
    }
    return Stream.of(this instanceof Word word ? word : new Word(Kind.SIGN, " "));
  }

  /** Lines within the width, except where there is no gap to break at. */
  default List<Line> lines(int width, ToIntFunction<Word> measure) {
    return LineBreaker.lines(this, width, measure);
  }
}
