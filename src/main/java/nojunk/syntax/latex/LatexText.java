package nojunk.syntax.latex;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.Collectors;

/** Spells any text in ASCII for LaTeX's text mode, with the fonts that every installation has. */
final class LatexText {
  private static final String TYPEWRITER_ONLY = "\"\\^{}~$";

  private static final ImmutableMap<String, String> TEXT =
      table(
          """
          # \\# % \\% & \\& _ \\_ - -{} ` `{} ' '{} [ {[} ] {]} ß \\ss{} æ \\ae{} Æ \\AE{} ø \\o{}
          Ø \\O{} œ \\oe{} Œ \\OE{} ł \\l{} Ł \\L{} ı \\i{} – --{} — ---{} ‘ `{} ’ '{} “ ``{} ” ''{}
          """);

  private static final ImmutableMap<String, String> MATH =
      table(
          """
          < < > > | | α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ζ \\zeta η \\eta θ \\theta
          ι \\iota κ \\kappa λ \\lambda μ \\mu ν \\nu ξ \\xi π \\pi ρ \\rho σ \\sigma ς \\varsigma
          τ \\tau υ \\upsilon φ \\varphi ϕ \\phi χ \\chi ψ \\psi ω \\omega Γ \\Gamma Δ \\Delta
          Θ \\Theta Λ \\Lambda Ξ \\Xi Π \\Pi Σ \\Sigma Υ \\Upsilon Φ \\Phi Ψ \\Psi Ω \\Omega
          ℕ \\mathbb{N} ℤ \\mathbb{Z} ℚ \\mathbb{Q} ℝ \\mathbb{R} ℂ \\mathbb{C} 𝔹 \\mathbb{B} ℓ \\ell
          ∀ \\forall ∃ \\exists ¬ \\neg ∧ \\wedge ∨ \\vee → \\to ↔ \\leftrightarrow ⇒ \\Rightarrow
          ∈ \\in ⊆ \\subseteq ≠ \\neq ≤ \\leq ≥ \\geq ⊤ \\top ⊥ \\bot × \\times ∘ \\circ ∅ \\emptyset
          ∞ \\infty ⟨ \\langle ⟩ \\rangle ⌈ \\lceil ⌉ \\rceil ⌊ \\lfloor ⌋ \\rfloor
          """);

  private static final ImmutableMap<Character, String> ACCENTS =
      ImmutableMap.<Character, String>builder()
          .put((char) 0x300, "`")
          .put((char) 0x301, "'")
          .put((char) 0x302, "^")
          .put((char) 0x303, "~")
          .put((char) 0x304, "=")
          .put((char) 0x306, "u")
          .put((char) 0x307, ".")
          .put((char) 0x308, "\"")
          .put((char) 0x30A, "r")
          .put((char) 0x30B, "H")
          .put((char) 0x30C, "v")
          .put((char) 0x327, "c")
          .buildOrThrow();

  private LatexText() {}

  /** A character that those fonts lack is shown by its code point, so no two names look alike. */
  static String escape(String text) {
    return text.codePoints()
        .mapToObj(c -> spelling(c).orElseGet(() -> "{\\tiny" + codePoint(c) + "}"))
        .collect(Collectors.joining());
  }

  /** An estimate of the room that the text takes, in average letters. */
  static int width(String text) {
    return (int) Math.ceil(text.codePoints().mapToDouble(LatexText::width).sum());
  }

  private static double width(int c) {
    if (spelling(c).isEmpty()) {
      return codePoint(c).length();
    }
    return Character.isUpperCase(c) || c == 'm' || c == 'w' ? 1.5 : 1;
  }

  private static String codePoint(int c) {
    return String.format("[U+%04X]", c);
  }

  private static Optional<String> spelling(int c) {
    String letter = Character.toString(c);
    if (TEXT.containsKey(letter)) {
      return Optional.ofNullable(TEXT.get(letter));
    } else if (MATH.containsKey(letter)) {
      return Optional.of("\\ensuremath{" + MATH.get(letter) + "}");
    } else if (TYPEWRITER_ONLY.contains(letter)) {
      return Optional.of("{\\normalfont\\ttfamily\\char" + c + "}");
    } else if (c >= ' ' && c <= '~') {
      return Optional.of(letter);
    } else if (c >= '₀' && c <= '₉') {
      return Optional.of("\\ensuremath{{}_" + (c - '₀') + "}");
    } else if ("⁰¹²³⁴⁵⁶⁷⁸⁹".contains(letter)) {
      return Optional.of("\\ensuremath{{}^" + "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c) + "}");
    }
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    boolean accented =
        parts.length() == 2
            && parts.charAt(0) <= 'z'
            && Character.isLetter(parts.charAt(0))
            && ACCENTS.containsKey(parts.charAt(1));
    return accented
        ? Optional.of("\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}")
        : Optional.empty();
  }

  /** Reads words that are keys and values in turn. */
  private static ImmutableMap<String, String> table(String text) {
    var words = Splitter.onPattern("\\s+").omitEmptyStrings().split(text).iterator();
    ImmutableMap.Builder<String, String> table = ImmutableMap.builder();
    while (words.hasNext()) {
      table.put(words.next(), words.next());
    }
    return table.buildOrThrow();
  }
}
