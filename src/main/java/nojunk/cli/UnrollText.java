package nojunk.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import nojunk.syntax.mlt.MltPrinter;
import nojunk.types.unroll.Count;
import nojunk.types.unroll.Element;
import nojunk.types.unroll.Element.Branch;
import nojunk.types.unroll.Unrolling;
import nojunk.types.unroll.Unrolling.Approximant;
import nojunk.types.unroll.Unrolling.Definition;

/** Approximants as text: samples are terms, and trees at the last depth. */
final class UnrollText {
  private final StringBuilder out = new StringBuilder();

  private UnrollText() {}

  static String of(Unrolling unrolling) {
    UnrollText text = new UnrollText();
    text.out.append("Approximants of ").append(unrolling.type());
    List<String> others = unrolling.group().subList(1, unrolling.group().size());
    text.out.append(others.isEmpty() ? "" : ", in step with " + String.join(", ", others));
    text.out.append(unrolling.sizes().isEmpty() ? "" : "\n" + sizes(unrolling));
    text.out.append('\n').append(unrolling.continuity().explanation()).append('\n');
    text.chain("From bottom", unrolling.fromBottom());
    text.chain("From top, where _ stands for anything", unrolling.fromTop());
    return text.out.toString();
  }

  static String sizes(Unrolling unrolling) {
    return unrolling.sizes().stream()
        .map(s -> s.sort() + " = " + s.size().text() + (s.given() ? "" : " (default)"))
        .collect(joining(", ", "Sizes: ", ""));
  }

  /** The count, and how much of it the samples are. */
  static String census(Approximant approximant) {
    Count count = approximant.count();
    int shown = approximant.samples().size();
    String size = count.text() + (count.equals(Count.Exact.ONE) ? " element" : " elements");
    if (count instanceof Count.Beyond) {
      size =
          count.isInfinite()
              ? "infinitely many elements"
              : "too large to count (finite, over " + Count.MAX_DIGITS + " digits)";
    }
    return size
        + (count.equals(Count.of(shown)) ? "" : ", " + shown + " shown")
        + (approximant.undrawn() == 0 ? "" : ", " + approximant.undrawn() + " too big to draw");
  }

  private void chain(String title, List<Approximant> chain) {
    out.append('\n').append(title).append('\n');
    for (Approximant approximant : chain) {
      for (Definition definition : approximant.definitions()) {
        out.append(
            "  " + definition.name() + " = " + MltPrinter.print(definition.pattern()) + "\n");
      }
      List<Definition> group = approximant.definitions();
      out.append(group.size() > 1 ? "    " + group.get(0).name() + " has " : "    ");
      out.append(census(approximant)).append('\n');
      for (Element sample : approximant.samples()) {
        out.append("      ");
        if (approximant.depth() == chain.size() - 1) {
          draw(sample, "      ");
        } else {
          out.append(sample.text()).append('\n');
        }
      }
    }
  }

  private void draw(Element element, String indent) {
    out.append(element.label()).append('\n');
    List<Branch> branches = element.branches();
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      boolean last = i == branches.size() - 1;
      out.append(indent).append(last ? "└─ " : "├─ ");
      out.append(branch.label().isEmpty() ? "" : branch.label() + ": ");
      draw(branch.element(), indent + (last ? "   " : "│  "));
    }
  }
}
