package nojunk.report.html;

import static nojunk.report.html.Canvas.NODE_HEIGHT;
import static nojunk.report.html.Canvas.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.check.Drawing;
import nojunk.report.html.Canvas.Point;

/**
 * Draws a value as a tree. Each subtree has a band of its own, and an edge back to its root runs
 * under and beside it within that band, so it crosses no node.
 */
final class ValuePicture {
  private static final int MAX_NODES = 48;
  private static final int MAX_DEPTH = 10;
  private static final int MAX_CHILDREN = 8;
  private static final int LEVEL = 50;
  private static final int GAP = 10;
  private static final int LANE = 20;
  private static final int MARGIN = 4;
  private static final Branch CUT = new Subtree(-1, "…", List.of(), false);

  private final List<Drawing.Node> nodes;
  private final Canvas canvas;

  /** For each node on the path from the root, whether an edge leads back to it. */
  private final Map<Integer, Boolean> ancestors = new HashMap<>();

  /** For each node that an edge leads back to, the lower right corner of that edge. */
  private final Map<Integer, Point> corners = new HashMap<>();

  private int count;

  private sealed interface Branch {
    int width();

    int height();
  }

  private record BackEdge(int target) implements Branch {
    @Override
    public int width() {
      return LANE;
    }

    @Override
    public int height() {
      return 0;
    }
  }

  private record Subtree(int index, String label, List<Branch> children, boolean isTarget)
      implements Branch {
    int childrenWidth() {
      return children.stream().mapToInt(child -> child.width() + GAP).sum() - GAP;
    }

    int innerWidth() {
      return Math.max(Canvas.width(label), childrenWidth());
    }

    @Override
    public int width() {
      return innerWidth() + (isTarget ? LANE : 0);
    }

    @Override
    public int height() {
      return children.stream().mapToInt(child -> LEVEL + child.height()).max().orElse(NODE_HEIGHT)
          + (isTarget ? GAP : 0);
    }
  }

  private ValuePicture(List<Drawing.Node> nodes, Canvas canvas) {
    this.nodes = nodes;
    this.canvas = canvas;
  }

  /** Draws nothing of a constant, whose name says it all. */
  static void draw(Canvas canvas, String variable, List<Drawing.Node> nodes) {
    if (nodes.isEmpty() || nodes.get(0).children().isEmpty()) {
      return;
    }
    ValuePicture picture = new ValuePicture(nodes, canvas);
    Subtree root = (Subtree) picture.branch(0);
    canvas.figure(
        variable,
        root.width() + 2 * MARGIN,
        root.height() + 2 * MARGIN,
        () -> picture.subtree(root, new Point(MARGIN, MARGIN)));
  }

  private Branch branch(int index) {
    if (ancestors.containsKey(index)) {
      ancestors.put(index, true);
      return new BackEdge(index);
    } else if (count >= MAX_NODES || ancestors.size() >= MAX_DEPTH) {
      return CUT;
    }
    count++;
    ancestors.put(index, false);
    List<Branch> children = new ArrayList<>();
    for (int child : nodes.get(index).children()) {
      boolean full = children.size() == MAX_CHILDREN || count >= MAX_NODES;
      children.add(full ? CUT : branch(child));
      if (full) {
        break;
      }
    }
    boolean isTarget = Boolean.TRUE.equals(ancestors.remove(index));
    return new Subtree(index, nodes.get(index).label(), children, isTarget);
  }

  private static Point centre(Subtree tree, Point corner) {
    return corner.plus(tree.innerWidth() / 2.0, NODE_HEIGHT / 2.0);
  }

  private void subtree(Subtree tree, Point corner) {
    Point centre = centre(tree, corner);
    if (tree.isTarget()) {
      Point turn = corner.plus(tree.width(), tree.height());
      Point tip = centre.plus(Canvas.width(tree.label()) / 2.0, 0);
      corners.put(tree.index(), turn);
      canvas.line("back", "M" + turn.text() + "V" + number(tip.y()) + "L" + tip.text());
      canvas.head("back", tip.plus(1, 0), tip);
    }
    String from = "M" + centre.plus(0, NODE_HEIGHT / 2.0).text();
    Point next = corner.plus((tree.innerWidth() - tree.childrenWidth()) / 2.0, LEVEL);
    for (Branch child : tree.children()) {
      if (child instanceof Subtree below) {
        canvas.line("edge", from + "L" + centre(below, next).plus(0, -NODE_HEIGHT / 2.0).text());
        subtree(below, next);
      } else {
        Point turn = corners.getOrDefault(((BackEdge) child).target(), next);
        String slot = next.plus(LANE / 2.0, 0).text();
        canvas.line("back", from + "L" + slot + "V" + number(turn.y()) + "L" + turn.text());
      }
      next = next.plus(child.width() + GAP, 0);
    }
    canvas.node(centre, tree.label(), tree.isTarget());
  }
}
