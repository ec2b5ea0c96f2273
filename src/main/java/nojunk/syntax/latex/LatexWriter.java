package nojunk.syntax.latex;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.stream.Collectors;
import nojunk.logic.Claim;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.SetVar;
import nojunk.syntax.mlt.Layout;
import nojunk.syntax.mlt.Layout.Line;
import nojunk.syntax.mlt.Layout.Word;
import nojunk.syntax.mlt.MltPrinter;
import nojunk.syntax.mlt.StandaloneSpec;

/** Writes specs as a document for pdflatex that needs only amsmath and amssymb. */
public final class LatexWriter {
  /** The average letters that fit within the preamble's text width. */
  private static final int WIDTH = 88;

  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage{amsmath,amssymb}
      \\setlength{\\textwidth}{17cm}
      \\setlength{\\oddsidemargin}{-0.4cm}
      \\setlength{\\textheight}{23cm}
      \\setlength{\\topmargin}{-1.5cm}
      \\setlength{\\parindent}{0pt}
      \\newcommand{\\mlsymbol}[1]{\\text{\\normalfont\\sffamily #1}}
      \\newcommand{\\mlvariable}[1]{\\text{\\normalfont\\itshape #1\\/}}
      \\newcommand{\\mllabel}[1]{\\par\\medskip\\textbf{#1}\\par\\nopagebreak}
      % One line of a pattern, after its level of indentation.
      \\newcommand{\\mlline}[2]{\\hspace*{1em}\\hspace*{#1ex}$#2$\\par}
      \\begin{document}
      \\raggedright
      """;

  private static final ImmutableMap<String, String> SIGNS =
      ImmutableMap.<String, String>builder()
          .put("", "\\ ")
          .put("forall", "\\forall ")
          .put("exists", "\\exists ")
          .put("mu", "\\mu ")
          .put("nu", "\\nu ")
          .put("not", "\\neg ")
          .put("top", "\\top ")
          .put("bottom", "\\bot ")
          .put("/\\", "{\\wedge}\\ ")
          .put("\\/", "{\\vee}\\ ")
          .put("->", "{\\rightarrow}\\ ")
          .put("<->", "{\\leftrightarrow}\\ ")
          .put("=", "{=}\\ ")
          .put("!=", "{\\neq}\\ ")
          .put("in", "{\\in}\\ ")
          .put("subset", "{\\subseteq}\\ ")
          .put(":", "{:}\\ ")
          .put(",", "{,}")
          .put("<", "\\langle ")
          .put(">", "\\rangle ")
          .put("⌈", "\\lceil ")
          .put("⌉", "\\rceil ")
          .put("⌊", "\\lfloor ")
          .put("⌋", "\\rfloor ")
          .buildOrThrow();

  private final StringBuilder text = new StringBuilder(PREAMBLE);

  private LatexWriter() {}

  public static String write(List<StandaloneSpec> specs) {
    LatexWriter writer = new LatexWriter();
    specs.forEach(writer::spec);
    return writer.text.append("\n\\end{document}\n").toString();
  }

  private void spec(StandaloneSpec spec) {
    text.append("\n\\section*{").append(LatexText.escape(spec.name())).append("}\n");
    declare("Symbols", spec.symbols());
    declare(
        "Element variables",
        spec.variables().stream().filter(ElementVar.class::isInstance).toList());
    declare("Set variables", spec.variables().stream().filter(SetVar.class::isInstance).toList());
    heading("Axioms", spec.axioms());
    spec.axioms().forEach(axiom -> state(axiom.name(), axiom.pattern()));
    claims("Claims", spec.claims().stream().filter(claim -> !claim.expectsRefutation()).toList());
    claims("Claims to refute", spec.claims().stream().filter(Claim::expectsRefutation).toList());
  }

  private void heading(String title, List<?> content) {
    if (!content.isEmpty()) {
      text.append("\n\\subsection*{").append(title).append("}\n");
    }
  }

  private void declare(String title, List<? extends Pattern> names) {
    heading(title, names);
    text.append(
        names.stream()
            .flatMap(name -> MltPrinter.layout(name, true).words())
            .map(word -> "$" + math(word) + "$")
            .collect(Collectors.joining(",\n", "", names.isEmpty() ? "" : "\n")));
  }

  private void claims(String title, List<Claim> claims) {
    heading(title, claims);
    claims.forEach(claim -> state(claim.name(), claim.pattern()));
  }

  private void state(String label, Pattern pattern) {
    text.append("\\mllabel{").append(LatexText.escape(label)).append("}\n");
    for (Line line : MltPrinter.layout(pattern, true).lines(WIDTH, LatexWriter::width)) {
      text.append("\\mlline{").append(line.indentation()).append("}{");
      line.words().forEach(word -> text.append(math(word)));
      text.append("}\n");
    }
  }

  private static int width(Word word) {
    return word.kind() == Layout.Kind.SIGN
        ? Math.min(word.text().length(), 3)
        : LatexText.width(word.text());
  }

  private static String math(Word word) {
    if (word.kind() == Layout.Kind.SIGN) {
      return SIGNS.getOrDefault(word.text().strip(), word.text());
    }
    String stem = CharMatcher.is('\'').trimTrailingFrom(word.text());
    return (word.kind() == Layout.Kind.SYMBOL ? "\\mlsymbol{" : "\\mlvariable{")
        + LatexText.escape(stem)
        + "}"
        + word.text().substring(stem.length());
  }
}
