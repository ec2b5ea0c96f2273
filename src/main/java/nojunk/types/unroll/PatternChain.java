package nojunk.types.unroll;

import static nojunk.logic.Patterns.BOTTOM;
import static nojunk.logic.Patterns.TOP;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.Type;
import nojunk.types.Types;
import nojunk.types.container.Terms;

/** The approximants of a group as patterns, which hold whatever the sizes of abstract sorts are. */
final class PatternChain {
  /** From the first pattern with more nodes on, each refers to the one before by its name. */
  private static final int MAX_INLINED_NODES = 45;

  private static final Symbol STAR = new Symbol("star");
  private static final Symbol PAIR = new Symbol("pair");
  private static final Symbol EMPTY_FUNCTION = new Symbol("iniMor");

  private final Equations equations;
  private final Census census;
  private final ImmutableMap<Pattern, String> stems;

  PatternChain(Equations equations, Census census, Set<Pattern> group) {
    this.equations = equations;
    this.census = census;
    Set<String> taken = new HashSet<>();
    this.stems = Maps.toMap(group, member -> stem(member, taken));
  }

  private static String stem(Pattern member, Set<String> taken) {
    String stem = Terms.text(member).replace("(", "").replace(")", "").replace(' ', '_');
    while (!taken.add(stem)) {
      stem += "'";
    }
    return stem;
  }

  /** The name of a member's approximant. */
  String name(Pattern member, int depth) {
    return stems.get(member) + "_" + depth;
  }

  /** The pattern of each member, at each depth from 0. */
  List<Map<Pattern, Pattern>> from(Pattern start, int depth) {
    List<Map<Pattern, Pattern>> chain = new ArrayList<>();
    chain.add(Maps.toMap(stems.keySet(), member -> start));
    boolean inlining = true;
    for (int n = 0; n < depth; n++) {
      Map<Pattern, Pattern> next = next(chain.get(n));
      inlining &=
          next.values().stream().allMatch(p -> Patterns.subpatterns(p).size() <= MAX_INLINED_NODES);
      chain.add(inlining ? next : next(byName(chain.get(n), n)));
    }
    return chain;
  }

  private Map<Pattern, Pattern> byName(Map<Pattern, Pattern> stage, int depth) {
    Map<Pattern, Pattern> named = new HashMap<>();
    stage.forEach(
        (member, p) ->
            named.put(member, p.children().isEmpty() ? p : new Symbol(name(member, depth))));
    return named;
  }

  private Map<Pattern, Pattern> next(Map<Pattern, Pattern> stage) {
    return Maps.toMap(stems.keySet(), member -> build(equations.of(member), stage));
  }

  private Pattern build(Equation equation, Map<Pattern, Pattern> stage) {
    if (equation.constructors().isEmpty()) {
      return pattern(equation.body(), stage);
    }
    return or(
        equation.constructors().stream()
            .map(
                constructor ->
                    apply(
                        constructor.name(),
                        constructor.fields().stream().map(f -> pattern(f.type(), stage)).toList()))
            .toList());
  }

  private Pattern pattern(Type type, Map<Pattern, Pattern> stage) {
    if (type instanceof Type.Sort sort) {
      return stage.getOrDefault(sort.name(), Patterns.inh(sort.name()));
    } else if (type instanceof Type.Numeral numeral) {
      return switch (numeral.size()) {
        case 0 -> BOTTOM;
        case 1 -> STAR;
        default -> Patterns.inh(new Symbol(String.valueOf(numeral.size())));
      };
    } else if (type instanceof Type.Power power) {
      return functions(power.exponent(), pattern(power.base(), stage));
    }
    List<Pattern> parts = Types.parts(type).stream().map(part -> pattern(part, stage)).toList();
    if (type instanceof Type.DependentSum sum) {
      return parts.contains(BOTTOM) ? BOTTOM : pairs(sum.shape(), parts.get(0), parts.get(1));
    } else if (type instanceof Type.Product) {
      return ImmutableList.copyOf(parts).reverse().stream()
          .reduce((rest, first) -> apply(PAIR, List.of(first, rest)))
          .orElse(STAR);
    }
    List<Pattern> injected = new ArrayList<>();
    for (Pattern part : parts) {
      injected.add(apply(new Symbol("in" + (injected.size() + 1)), List.of(part)));
    }
    return or(injected);
  }

  private static Pattern pairs(ElementVar shape, Pattern shapes, Pattern body) {
    ElementVar a =
        Variables.free(shapes).contains(shape)
            ? Variables.fresh(shape.name(), shapes, body)
            : shape;
    Pattern pair = apply(PAIR, List.of(a, Variables.substitute(body, shape, a)));
    return new Exists(a, Patterns.and(new Subset(a, shapes), pair));
  }

  private Pattern functions(Type domain, Pattern values) {
    Pattern arguments = pattern(domain, Map.of());
    Optional<Boolean> empty =
        equations.involvesAbstractSort(domain)
            ? Optional.empty()
            : Optional.of(census.count(domain).isZero());
    if (empty.orElse(false)) {
      return EMPTY_FUNCTION;
    } else if (values.equals(BOTTOM)) {
      return empty.isPresent()
          ? BOTTOM
          : Patterns.and(EMPTY_FUNCTION, new Equals(arguments, BOTTOM));
    }
    ElementVar f = Variables.fresh("f", arguments, values);
    ElementVar i = Variables.fresh("i", arguments, values);
    ElementVar y = Variables.fresh("y", arguments, values);
    Pattern isValue = new Equals(new App(f, i), y);
    Pattern hasValue =
        new Exists(y, values.equals(TOP) ? isValue : Patterns.and(isValue, new Subset(y, values)));
    Pattern everywhere =
        new Pattern.Forall(i, new Pattern.Implies(new Subset(i, arguments), hasValue));
    return new Exists(f, Patterns.and(f, everywhere));
  }

  private static Pattern apply(Symbol function, List<Pattern> arguments) {
    return arguments.contains(BOTTOM) ? BOTTOM : Patterns.apply(function, arguments);
  }

  private static Pattern or(List<Pattern> alternatives) {
    return Patterns.or(alternatives.stream().filter(p -> !p.equals(BOTTOM)).toList());
  }
}
