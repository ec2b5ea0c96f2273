package nojunk.report.html;

import java.util.Locale;
import nojunk.report.Words;

/**
 * Draws nodes and arrows in an SVG. Attributes give a plain look, for a server such as Jenkins that
 * forbids the page's styles.
 */
record Canvas(Markup page) {
  static final int NODE_HEIGHT = 26;

  private static final int MAX_LABEL = 26;
  private static final int CELL = 8;
  private static final int PADDING = 18;
  private static final int HEAD = 8;
  private static final int FIRST_WIDE_CHARACTER = 0x2e80;

  record Point(double x, double y) {
    Point plus(double right, double down) {
      return new Point(x + right, y + down);
    }

    /** Strict arithmetic, so that every machine writes the same page. */
    Point moved(double angle, double distance) {
      return plus(distance * StrictMath.cos(angle), distance * StrictMath.sin(angle));
    }

    double angleTo(Point other) {
      return StrictMath.atan2(other.y - y, other.x - x);
    }

    String text() {
      return number(x) + " " + number(y);
    }
  }

  static int width(String label) {
    int cells = Words.clip(label, MAX_LABEL).codePoints().map(Canvas::cells).sum();
    return Math.max(NODE_HEIGHT + 4, cells * CELL + PADDING);
  }

  private static int cells(int point) {
    return point < FIRST_WIDE_CHARACTER ? 1 : 2;
  }

  void figure(String caption, double width, double height, Runnable drawing) {
    page.start("figure");
    page.start(
        "svg",
        "role",
        "img",
        "aria-label",
        caption,
        "width",
        number(width),
        "height",
        number(height),
        "viewBox",
        "0 0 " + new Point(width, height).text(),
        "text-anchor",
        "middle");
    drawing.run();
    page.end("svg");
    page.leaf("figcaption", caption);
    page.end("figure");
  }

  void node(Point centre, String label, boolean marked) {
    int width = width(label);
    page.start(
        marked ? "g.node.marked" : "g.node", "transform", "translate(" + centre.text() + ")");
    page.leaf("title", label);
    page.leaf(
        "rect",
        "",
        "x",
        -width / 2,
        "y",
        -NODE_HEIGHT / 2,
        "width",
        width,
        "height",
        NODE_HEIGHT,
        "rx",
        7,
        "fill",
        "white",
        "stroke",
        "black");
    page.leaf("text", Words.clip(label, MAX_LABEL), "y", 4);
    page.end("g");
  }

  void line(String style, String path) {
    page.leaf("path." + style, "", "d", path, "fill", "none", "stroke", "black");
  }

  /** The head of an arrow that arrives at the tip from that side. */
  void head(String style, Point from, Point tip) {
    double back = tip.angleTo(from);
    String path =
        ("M" + tip.text())
            + ("L" + tip.moved(back + 0.42, HEAD).text())
            + ("L" + tip.moved(back - 0.42, HEAD).text() + "Z");
    page.leaf("path.head." + style, "", "d", path);
  }

  static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value).replace(".0", "");
  }
}
