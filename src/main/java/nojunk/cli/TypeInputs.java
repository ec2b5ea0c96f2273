package nojunk.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.syntax.kore.KoreReader;
import nojunk.syntax.mlt.MltReader;
import nojunk.syntax.mlt.SpecTypes;
import nojunk.syntax.smtlib.SmtLibReader;
import nojunk.types.Type;
import nojunk.types.TypeDeclaration;
import nojunk.types.container.UnsuitableType;

/** Reads the functors and types that arguments name. */
final class TypeInputs {
  /** The variable of a functor on the command line. */
  static final ElementVar VARIABLE = new ElementVar("X");

  /** A type or functor, perhaps applied, with the declarations in its scope. */
  record Declared(Pattern name, ImmutableList<TypeDeclaration> scope) {}

  private TypeInputs() {}

  static Type functor(String expression) throws Unreadable {
    MltReader.FunctorResult read = MltReader.parseFunctor(expression);
    return read.type().orElseThrow(() -> new Unreadable(read.errors()));
  }

  /** Finds the type in the given spec, or else in the one spec of the file that has it. */
  static Declared declared(Path file, String type, Optional<String> spec) throws Unreadable {
    if (SmtLibReader.isSmtLib(file.toString()) || KoreReader.isKore(file.toString())) {
      throw new UnsuitableType("unroll reads the types of .mlt files only");
    }
    MltReader.Result read = MltReader.read(file);
    if (!read.errors().isEmpty()) {
      throw new Unreadable(read.errors());
    }
    if (!(functor(type) instanceof Type.Sort sort)) {
      throw new UnsuitableType(
          type + " is not the name of a type; for an expression use --functor");
    }
    Pattern name = Variables.substitute(sort.name(), VARIABLE, new Symbol(VARIABLE.name()));
    String chosen = specOf(Patterns.head(name), read.types(), spec);
    Set<Symbol> symbols =
        Set.copyOf(
            read.theories().stream()
                .filter(theory -> theory.name().equals(chosen))
                .flatMap(theory -> theory.symbols().stream())
                .toList());
    for (Pattern part : Patterns.subpatterns(name)) {
      if (part instanceof Symbol symbol && !symbols.contains(symbol)) {
        throw new UnsuitableType(symbol.name() + " is not declared in " + chosen);
      }
    }
    return new Declared(name, ImmutableList.copyOf(inScope(read.types(), chosen).toList()));
  }

  private static String specOf(Pattern head, Map<String, SpecTypes> types, Optional<String> spec) {
    List<String> specs =
        types.keySet().stream().filter(name -> spec.orElse(name).equals(name)).toList();
    if (spec.isPresent() && specs.isEmpty()) {
      throw new UnsuitableType(
          "the file has no spec " + spec.get() + "; it has " + listed(types.keySet().stream()));
    }
    List<String> having =
        specs.stream().filter(s -> inScope(types, s).anyMatch(d -> d.name().equals(head))).toList();
    if (having.isEmpty()) {
      throw new UnsuitableType(
          "no type or functor has that name; there are: "
              + listed(specs.stream().flatMap(s -> inScope(types, s)).map(d -> d.name().name())));
    }
    long declarations =
        having.stream()
            .flatMap(s -> inScope(types, s))
            .filter(declaration -> declaration.name().equals(head))
            .distinct()
            .count();
    if (declarations > 1) {
      throw new UnsuitableType(
          "several specs have that type; choose one with --spec: " + listed(having.stream()));
    }
    // A later spec may import an earlier one, and then has the more names in scope.
    return having.get(having.size() - 1);
  }

  private static Stream<TypeDeclaration> inScope(Map<String, SpecTypes> types, String spec) {
    return Stream.ofNullable(types.get(spec))
        .flatMap(found -> Stream.concat(found.own().stream(), found.imported().stream()));
  }

  private static String listed(Stream<String> names) {
    String list = names.distinct().collect(joining(", "));
    return list.isEmpty() ? "none" : list;
  }
}
