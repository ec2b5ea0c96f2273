package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.Collectors;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.syntax.mlt.Layout.Line;

/** Writes specs as a .mlt file that needs no other. */
public final class MltWriter {
  private static final int WIDTH = 100;
  private static final String INDENT = "  ";

  private final StringBuilder text = new StringBuilder();

  private MltWriter() {}

  public static String write(List<StandaloneSpec> specs) {
    return specs.stream().map(spec -> new MltWriter().spec(spec)).collect(Collectors.joining("\n"));
  }

  private String spec(StandaloneSpec spec) {
    text.append("spec ").append(spec.name()).append('\n');
    declare("symbols", spec.symbols().stream().map(Symbol::name).toList());
    declare("vars", namesOf(ElementVar.class, spec));
    declare("setvars", namesOf(SetVar.class, spec));
    text.append(spec.axioms().isEmpty() ? "" : "\n");
    spec.axioms().forEach(axiom -> state("axiom", axiom.name(), axiom.pattern()));
    text.append(spec.claims().isEmpty() ? "" : "\n");
    spec.claims()
        .forEach(
            claim ->
                state(
                    claim.expectsRefutation() ? "refute" : "claim", claim.name(), claim.pattern()));
    return text.append("endspec\n").toString();
  }

  private static List<String> namesOf(Class<? extends Variable> kind, StandaloneSpec spec) {
    return spec.variables().stream().filter(kind::isInstance).map(Variable::name).toList();
  }

  private void declare(String keyword, List<String> names) {
    if (names.isEmpty()) {
      return;
    }
    ImmutableList.Builder<Layout> parts = ImmutableList.builder();
    parts.add(new Layout.Word(Layout.Kind.SIGN, keyword));
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i) + (i + 1 < names.size() ? "," : "");
      parts.add(new Layout.Gap(), new Layout.Word(Layout.Kind.SYMBOL, name));
    }
    append(INDENT, new Layout.Group(parts.build(), true));
  }

  private void state(String keyword, String label, Pattern pattern) {
    String head = INDENT + keyword + " [" + label + "]";
    String oneLine = head + " " + MltPrinter.print(pattern);
    if (length(oneLine) <= WIDTH) {
      text.append(oneLine).append('\n');
    } else {
      text.append(head).append('\n');
      append(INDENT + INDENT, MltPrinter.layout(pattern, false));
    }
  }

  private void append(String margin, Layout layout) {
    for (Line line : layout.lines(WIDTH - margin.length(), word -> length(word.text()))) {
      text.append(margin).append(" ".repeat(line.indentation())).append(line.text()).append('\n');
    }
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}
