package nojunk.report.html;

import com.google.common.html.HtmlEscapers;
import nojunk.report.Words;

/** Writes HTML and SVG. Every text and every attribute's value is escaped here. */
final class Markup {
  private static final int MAX_TEXT = 2_000;

  private final StringBuilder out = new StringBuilder();

  /**
   * A start tag, and no end tag.
   *
   * @param tag a constant: the element's name, then its classes, each after a dot
   * @param attributes constant names, each followed by its value
   */
  void start(String tag, Object... attributes) {
    String name = name(tag);
    out.append('<').append(name);
    if (!name.equals(tag)) {
      attribute("class", tag.substring(name.length() + 1).replace('.', ' '));
    }
    for (int i = 0; i < attributes.length; i += 2) {
      attribute(attributes[i], attributes[i + 1]);
    }
    out.append('>');
  }

  /** A line break follows, except after a mark, which stands within a line of source. */
  void end(String tag) {
    String name = name(tag);
    out.append("</").append(name).append(name.equals("mark") ? ">" : ">\n");
  }

  void in(String tag, Runnable content) {
    start(tag);
    content.run();
    end(tag);
  }

  /** An element that holds text alone. */
  void leaf(String tag, String text, Object... attributes) {
    start(tag, attributes);
    text(text);
    end(tag);
  }

  void text(String text) {
    out.append(escape(Words.clip(text, MAX_TEXT)));
  }

  void details(String tag, boolean open, Runnable summary, Runnable content) {
    if (open) {
      start(tag, "open", "");
    } else {
      start(tag);
    }
    in("summary", summary);
    content.run();
    end(tag);
  }

  private void attribute(Object name, Object value) {
    out.append(' ').append(name).append("=\"").append(escape(value.toString())).append('"');
  }

  private static String name(String tag) {
    return tag.contains(".") ? tag.substring(0, tag.indexOf('.')) : tag;
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(Words.legible(text));
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
