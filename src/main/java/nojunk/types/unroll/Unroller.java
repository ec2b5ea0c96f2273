package nojunk.types.unroll;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.types.Type;
import nojunk.types.TypeDeclaration;
import nojunk.types.TypeDeclaration.Algebraic;
import nojunk.types.TypeDeclaration.Fixpoint;
import nojunk.types.TypeDeclaration.Functor;
import nojunk.types.TypeDeclaration.OfFunctor;
import nojunk.types.Types;
import nojunk.types.container.Terms;
import nojunk.types.container.UnsuitableType;
import nojunk.types.unroll.Unrolling.Approximant;
import nojunk.types.unroll.Unrolling.Definition;

/** Unrolls a type or functor. What cannot be unrolled is an {@link UnsuitableType}. */
public final class Unroller {
  public static final int MAX_SAMPLES = 1000;

  /**
   * How far to unroll.
   *
   * @param samples the most elements to list of each approximant
   * @param sizes of abstract sorts, by name; any other has two elements
   */
  public record Request(int depth, int samples, ImmutableMap<String, Count> sizes) {
    public Request {
      checkArgument(depth >= 0 && samples >= 0 && samples <= MAX_SAMPLES);
    }
  }

  private final Pattern root;
  private final Request request;
  private final Equations equations;
  private final Sizes sizes;
  private final Census census;
  private final ImmutableSet<Pattern> group;

  private Unroller(List<TypeDeclaration> declarations, Pattern root, Request request) {
    this.root = root;
    this.request = request;
    this.equations = new Equations(declarations);
    this.sizes = new Sizes(request.sizes());
    this.census = new Census(equations, sizes);
    this.group = equations.group(root);
  }

  /** Unrolls the functor that takes the variable to the body, all of whose sorts are abstract. */
  public static Unrolling ofFunctor(ElementVar variable, Type body, Request request) {
    Functor functor = new Functor(new Symbol(".F"), variable, body, new Origin("", "", 0, 0, ""));
    return ofFunctor(List.of(functor), functor, request);
  }

  /**
   * Unrolls a declared type or functor. A type named without its arguments has its parameters as
   * abstract sorts.
   */
  public static Unrolling ofType(
      List<TypeDeclaration> declarations, Pattern name, Request request) {
    Pattern root = name;
    for (TypeDeclaration declaration : declarations) {
      if (declaration instanceof Functor functor && functor.name().equals(name)) {
        return ofFunctor(declarations, functor, request);
      } else if (declaration instanceof Algebraic type && type.name().equals(name)) {
        root = Patterns.apply(name, type.parameters());
      }
    }
    return new Unroller(declarations, root, request).unroll();
  }

  /** The fixpoint is named after the functor's variable. */
  private static Unrolling ofFunctor(
      List<TypeDeclaration> declarations, Functor functor, Request request) {
    List<Pattern> taken = new ArrayList<>();
    for (TypeDeclaration declaration : declarations) {
      taken.add(declaration.name());
      types(declaration).stream()
          .flatMap(Types::sorts)
          .forEach(sort -> taken.addAll(Patterns.subpatterns(sort)));
    }
    Symbol name = new Symbol(functor.variable().name());
    while (taken.contains(name)) {
      name = new Symbol(name.name() + "'");
    }
    List<TypeDeclaration> all = new ArrayList<>(declarations);
    all.add(new OfFunctor(name, Fixpoint.INITIAL, functor.name(), functor.origin()));
    return new Unroller(all, name, request).unroll();
  }

  private static List<Type> types(TypeDeclaration declaration) {
    if (declaration instanceof Algebraic type) {
      return type.constructors().stream()
          .flatMap(constructor -> constructor.fields().stream())
          .map(TypeDeclaration.Field::type)
          .toList();
    }
    return declaration instanceof Functor functor ? List.of(functor.body()) : List.of();
  }

  private Unrolling unroll() {
    // One step asks for the size of every sort that matters, even if the depth is 0.
    census.next(Maps.toMap(group, member -> Count.Exact.ONE));
    return new Unrolling(
        group.stream().map(Terms::text).collect(toImmutableList()),
        sizes.used(),
        Continuity.of(root, equations, census),
        chain(Patterns.BOTTOM, List.of()),
        chain(Patterns.TOP, List.of(Element.HOLE)));
  }

  private ImmutableList<Approximant> chain(Pattern start, List<Element> startElements) {
    PatternChain patterns = new PatternChain(equations, census, group);
    Sampler sampler = new Sampler(equations, census, request.samples());
    Map<Pattern, Count> counts = Maps.toMap(group, member -> Count.of(startElements.size()));
    Map<Pattern, List<Element>> samples = Maps.toMap(group, member -> startElements);
    ImmutableList.Builder<Approximant> chain = ImmutableList.builder();
    int depth = 0;
    for (Map<Pattern, Pattern> stage : patterns.from(start, request.depth())) {
      ImmutableList.Builder<Definition> definitions = ImmutableList.builder();
      for (Map.Entry<Pattern, Pattern> member : stage.entrySet()) {
        definitions.add(new Definition(patterns.name(member.getKey(), depth), member.getValue()));
      }
      List<Element> found =
          samples.getOrDefault(root, List.of()).stream().limit(request.samples()).toList();
      ImmutableList<Element> small =
          found.stream().filter(Element::isSmall).collect(toImmutableList());
      chain.add(
          new Approximant(
              depth++,
              definitions.build(),
              Objects.requireNonNull(counts.get(root)),
              small,
              found.size() - small.size()));
      counts = census.next(counts);
      samples = sampler.next(samples);
    }
    return chain.build();
  }
}
