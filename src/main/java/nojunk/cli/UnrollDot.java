package nojunk.cli;

import java.util.List;
import nojunk.types.unroll.Continuity.Verdict;
import nojunk.types.unroll.Element;
import nojunk.types.unroll.Element.Branch;
import nojunk.types.unroll.Unrolling;
import nojunk.types.unroll.Unrolling.Approximant;

/** The samples as a Graphviz graph: a row for each chain, and a box for each approximant. */
final class UnrollDot {
  private final StringBuilder out = new StringBuilder();
  private int nodes;

  private UnrollDot() {}

  static String of(Unrolling unrolling) {
    String title =
        "Approximants of "
            + unrolling.type()
            + (unrolling.sizes().isEmpty() ? "" : "\n" + UnrollText.sizes(unrolling))
            + (unrolling.continuity().verdict() == Verdict.CONTINUOUS
                ? ""
                : "\n" + unrolling.continuity().explanation());
    UnrollDot dot = new UnrollDot();
    dot.out.append("digraph approximants {\n");
    dot.out.append("  graph [label=" + quoted(title) + ", labelloc=t, fontname=Helvetica,");
    dot.out.append(" ranksep=0.3];\n");
    dot.out.append(
        "  node [shape=box, style=rounded, fontname=Helvetica, height=0.3, width=0.3];\n");
    dot.out.append("  edge [arrowhead=none, fontname=Helvetica, fontsize=10];\n");
    int rowHeight =
        unrolling.fromBottom().stream()
            .flatMap(approximant -> approximant.samples().stream())
            .mapToInt(UnrollDot::height)
            .max()
            .orElse(1);
    dot.out.append("  origin [shape=point, style=invis];\n");
    dot.chain("bottom", unrolling.fromBottom(), 1);
    dot.chain("top", unrolling.fromTop(), rowHeight + 2);
    return dot.out.append("}\n").toString();
  }

  /** Invisible edges from the origin put the roots at the given rank. */
  private void chain(String start, List<Approximant> chain, int rank) {
    for (Approximant approximant : chain) {
      String title =
          "depth " + approximant.depth() + " from " + start + "\n" + UnrollText.census(approximant);
      out.append("  subgraph cluster_" + start + "_" + approximant.depth() + " {\n");
      out.append("    graph [label=" + quoted(title) + ", color=gray];\n");
      List<String> roots =
          approximant.samples().isEmpty()
              ? List.of(node("style=invis"))
              : approximant.samples().stream().map(this::tree).toList();
      out.append("  }\n");
      for (String root : roots) {
        out.append("  origin -> " + root + " [style=invis, weight=0, minlen=" + rank + "];\n");
      }
    }
  }

  /** Returns the root's name. */
  private String tree(Element element) {
    String root = node("ordering=out, label=" + quoted(element.label()));
    for (Branch branch : element.branches()) {
      String child = tree(branch.element());
      out.append("    " + root + " -> " + child + " [label=" + quoted(branch.label()) + "];\n");
    }
    return root;
  }

  private String node(String attributes) {
    String name = "n" + nodes++;
    out.append("    " + name + " [" + attributes + "];\n");
    return name;
  }

  private static int height(Element element) {
    return 1 + element.branches().stream().mapToInt(b -> height(b.element())).max().orElse(0);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
