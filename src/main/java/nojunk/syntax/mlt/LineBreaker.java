package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import nojunk.syntax.mlt.Layout.Gap;
import nojunk.syntax.mlt.Layout.Group;
import nojunk.syntax.mlt.Layout.Line;
import nojunk.syntax.mlt.Layout.Word;

/** Breaks a layout into lines, outer groups before inner ones. */
final class LineBreaker {
  private static final int STEP = 2;
  private static final Word SPACE = new Word(Layout.Kind.SIGN, " ");

  private final int width;
  private final ToIntFunction<Word> measure;
  private final IdentityHashMap<Layout, Integer> widths = new IdentityHashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Word> words = new ArrayList<>();
  private int indentation;
  private int column;

  private LineBreaker(int width, ToIntFunction<Word> measure) {
    this.width = width;
    this.measure = measure;
  }

  static List<Line> lines(Layout layout, int width, ToIntFunction<Word> measure) {
    LineBreaker breaker = new LineBreaker(width, measure);
    breaker.place(layout, 0, 0);
    breaker.endLine(0);
    return List.copyOf(breaker.lines);
  }

  /**
   * Adds the layout to the lines.
   *
   * @param margin the indentation of the enclosing group's further lines
   * @param trailing the width of what must follow on the layout's last line
   */
  private void place(Layout layout, int margin, int trailing) {
    if (!(layout instanceof Group group) || column + widthOf(layout) + trailing <= width) {
      layout.words().forEachOrdered(words::add);
      column += widthOf(layout);
      return;
    }
    // Deep nesting must leave room for the text.
    int inner = Math.min(margin + STEP, width / 2);
    List<Layout> parts = group.parts();
    for (int i = 0; i < parts.size(); i++) {
      int following = widthUpToGap(parts, i + 1, trailing);
      if (!(parts.get(i) instanceof Gap)) {
        place(parts.get(i), inner, following);
      } else if (group.filled() && column + 1 + following <= width) {
        place(SPACE, inner, following);
      } else {
        endLine(inner);
      }
    }
  }

  private int widthUpToGap(List<Layout> parts, int start, int trailing) {
    int sum = 0;
    for (Layout part : parts.subList(start, parts.size())) {
      if (part instanceof Gap) {
        return sum;
      }
      sum += widthOf(part);
    }
    return sum + trailing;
  }

  private int widthOf(Layout layout) {
    if (!(layout instanceof Group group)) {
      return layout instanceof Word word ? measure.applyAsInt(word) : 1;
    }
    Integer known = widths.get(group);
    if (known == null) {
      known = group.parts().stream().mapToInt(this::widthOf).sum();
      widths.put(group, known);
    }
    return known;
  }

  private void endLine(int nextIndentation) {
    lines.add(new Line(indentation, ImmutableList.copyOf(words)));
    words.clear();
    indentation = nextIndentation;
    column = nextIndentation;
  }
}
