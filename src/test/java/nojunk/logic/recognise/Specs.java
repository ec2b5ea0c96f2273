package nojunk.logic.recognise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Theory;
import nojunk.syntax.mlt.MltReader;
import nojunk.types.Form;

/** Theories from the text of their declarations. */
final class Specs {
  private Specs() {}

  static Theory theory(String declarations) {
    return theory(declarations, Form.CONSTRUCTORS);
  }

  static Theory theory(String declarations, Form form) {
    MltReader.Result result =
        MltReader.parse("t.mlt", "spec T\n" + declarations + "\nendspec\n", form);
    assertThat(result.errors()).isEmpty();
    return result.theories().reverse().get(0);
  }

  /** A sort such as {@code Nat} or {@code List Nat}. */
  static Pattern sort(String name) {
    List<Symbol> words = Stream.of(name.split(" ", -1)).map(Symbol::new).toList();
    return Patterns.apply(words.get(0), words.subList(1, words.size()));
  }

  /** Those of which some law is not true in the standard model by its shape alone. */
  static List<Axiom> beyondTheTypes(List<Axiom> axioms) {
    Shapes shapes = Shapes.of(axioms);
    StandardModel standard = new StandardModel(shapes);
    return shapes.laws().stream()
        .filter(law -> !standard.owns(law))
        .map(Law::axiom)
        .distinct()
        .toList();
  }

  static boolean holdByShape(List<Axiom> axioms) {
    return Recognition.of(axioms).forModels(Optional.empty()).isPresent()
        && beyondTheTypes(axioms).isEmpty();
  }

  static List<String> names(Collection<Axiom> axioms) {
    return axioms.stream().map(Axiom::name).toList();
  }
}
