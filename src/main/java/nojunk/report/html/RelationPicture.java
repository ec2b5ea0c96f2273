package nojunk.report.html;

import static nojunk.report.html.Canvas.NODE_HEIGHT;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nojunk.check.Model;
import nojunk.report.html.Canvas.Point;

/** Draws a relation with its elements on an ellipse, and marks those of the counterexample. */
final class RelationPicture {
  static final int MAX_ELEMENTS = 12;

  private static final int LOOP = 34;
  private static final int BEND = 16;
  private static final int CLEARANCE = 44;

  private final Canvas canvas;
  private final Relation relation;
  private final List<String> labels;
  private final double across;
  private final double down;
  private final Point middle;

  private RelationPicture(Canvas canvas, Relation relation, Map<String, String> counterexample) {
    this.canvas = canvas;
    this.relation = relation;
    this.labels = relation.elements().stream().map(it -> label(it, counterexample)).toList();
    int size = labels.size();
    int widest = labels.stream().mapToInt(Canvas::width).max().orElse(0);
    // Neighbours on a unit circle are this far apart.
    double chord = size == 1 ? Double.POSITIVE_INFINITY : 2 * StrictMath.sin(Math.PI / size);
    this.across = (widest + CLEARANCE) / chord;
    this.down = size <= 2 ? 0 : (NODE_HEIGHT + CLEARANCE + BEND) / chord;
    this.middle = new Point(across + widest / 2.0 + BEND, down + NODE_HEIGHT / 2.0 + LOOP);
  }

  static void draw(Canvas canvas, Relation relation, Model model) {
    RelationPicture picture = new RelationPicture(canvas, relation, model.counterexample());
    int size = relation.elements().size();
    double lowest = picture.centre(size / 2).y();
    double height = lowest + NODE_HEIGHT / 2.0 + (size <= 2 ? BEND : LOOP);
    canvas.figure(
        relation.captionAmong(model.facts()), 2 * picture.middle.x(), height, picture::graph);
  }

  private static String label(String element, Map<String, String> counterexample) {
    String variables =
        counterexample.entrySet().stream()
            .filter(value -> value.getValue().equals(element))
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(", "));
    return variables.isEmpty() ? element : variables + " = " + element;
  }

  private void graph() {
    List<String> elements = relation.elements();
    for (Relation.Arrow arrow : relation.arrows()) {
      int from = elements.indexOf(arrow.from());
      int to = elements.indexOf(arrow.to());
      if (from == to) {
        loop(from);
      } else {
        arrow(from, to, relation.arrows().contains(new Relation.Arrow(arrow.to(), arrow.from())));
      }
    }
    for (int i = 0; i < labels.size(); i++) {
      canvas.node(centre(i), labels.get(i), !labels.get(i).equals(elements.get(i)));
    }
  }

  /** Clockwise from the top, or from the left if there are just two. */
  private Point centre(int index) {
    double start = labels.size() == 2 ? Math.PI : -Math.PI / 2;
    Point unit = new Point(0, 0).moved(start + 2 * Math.PI * index / labels.size(), 1);
    return middle.plus(across * unit.x(), down * unit.y());
  }

  /** An arrow bends if it has an opposite, so that the two stay apart. */
  private void arrow(int from, int to, boolean bent) {
    Point start = centre(from);
    Point end = centre(to);
    Point control =
        new Point((start.x() + end.x()) / 2, (start.y() + end.y()) / 2)
            .moved(start.angleTo(end) - Math.PI / 2, bent ? BEND : 0);
    Point tip = border(to, control);
    canvas.line(
        "edge", "M" + border(from, control).text() + "Q" + control.text() + " " + tip.text());
    canvas.head("edge", control, tip);
  }

  /** Above the node or below it, whichever is outside the ellipse. */
  private void loop(int index) {
    Point centre = centre(index);
    int outward = centre.y() > middle.y() + 1 ? 1 : -1;
    Point base = centre.plus(0, outward * (NODE_HEIGHT / 2.0 + 1));
    Point control = base.plus(18, outward * LOOP);
    Point tip = base.plus(6, 0);
    canvas.line(
        "edge",
        ("M" + base.plus(-6, 0).text() + "C" + base.plus(-18, outward * LOOP).text())
            + (" " + control.text() + " " + tip.text()));
    canvas.head("edge", control, tip);
  }

  /** Where the ray from the node's centre towards the point leaves its box. */
  private Point border(int index, Point towards) {
    Point centre = centre(index);
    double angle = centre.angleTo(towards);
    double toSide = (Canvas.width(labels.get(index)) / 2.0 + 1) / Math.abs(StrictMath.cos(angle));
    double toTop = (NODE_HEIGHT / 2.0 + 1) / Math.abs(StrictMath.sin(angle));
    return centre.moved(angle, Math.min(toSide, toTop));
  }
}
