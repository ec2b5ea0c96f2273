package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.recognise.Destructors.Destructor;
import nojunk.logic.recognise.Labellings.Arrow;

/**
 * The sorts that a list of axioms makes free. Any term names a sort, that of its {@code inh}; it is
 * opaque unless the axioms show it to be a datatype. Instances are made when first asked for.
 *
 * <p>In every model of a datatype's grounds, each of its values is one constructor applied to one
 * list of fields of the right sorts, and each such application is a value. A value of data has a
 * finite size: 1 plus the sizes of its fields of data. Sorts may still be empty or overlap, and
 * codata may lack infinite values. Not safe for use by several threads.
 */
public final class FreeSorts {
  private final Shapes shapes;
  private final Instances instances;
  private final Map<Pattern, Sort> sorts = new HashMap<>();
  private final Map<String, Pattern> terms = new HashMap<>();
  private final Map<Sort, Datatype> datatypes = new HashMap<>();
  private final Map<Sort, Map<String, Constructor>> constructors = new HashMap<>();

  FreeSorts(Shapes shapes) {
    this.shapes = shapes;
    this.instances = new Instances(shapes);
  }

  public static FreeSorts of(List<Axiom> axioms) {
    return new FreeSorts(Shapes.of(axioms));
  }

  /**
   * The sort that a term such as {@code List Nat} names. A variable in it stands for any member of
   * {@code Sort}. Different terms get different names.
   */
  public Sort sort(Pattern term) {
    Sort known = sorts.get(term);
    if (known != null) {
      return known;
    }
    String name =
        shapes
            .labellings()
            .arrow(term)
            .map(it -> "(" + sort(it.positions()).name() + " -> " + sort(it.labels()).name() + ")")
            .orElseGet(() -> Terms.text(term));
    while (terms.putIfAbsent(name, term) != null) {
      name += "'";
    }
    Sort.Kind kind =
        instances
            .datatype(term)
            .map(it -> it.family().isCodata() ? Sort.Kind.CODATA : Sort.Kind.DATA)
            .orElse(Sort.Kind.OPAQUE);
    Sort sort = new Sort(name, kind);
    sorts.put(term, sort);
    return sort;
  }

  /** The term of a sort that was made here. */
  public Pattern term(Sort sort) {
    return requireNonNull(terms.get(sort.name()));
  }

  /**
   * The constructors and grounds of a sort that was made here, unless it is opaque. A constructor
   * has its symbol's name. A field has that of a destructor that reads nothing else, or else one
   * like {@code cons.1}.
   */
  public Optional<Datatype> datatype(Sort sort) {
    if (sort.kind() == Sort.Kind.OPAQUE || sort.kind() == Sort.Kind.BOOL) {
      return Optional.empty();
    }
    return Optional.of(datatypes.computeIfAbsent(sort, this::build));
  }

  private Datatype build(Sort sort) {
    Pattern term = term(sort);
    Family family = instances.datatype(term).orElseThrow().family();
    Map<Map.Entry<Symbol, Integer>, String> names = new HashMap<>();
    for (Destructor destructor : shapes.destructors().of(family)) {
      if (destructor.reads().size() == 1) {
        names.putIfAbsent(
            destructor.reads().entrySet().asList().get(0), destructor.symbol().name());
      }
    }
    Map<String, Constructor> built = new LinkedHashMap<>();
    for (Family.Case it : family.cases().values()) {
      String name = it.symbol().name();
      built.put(
          name,
          new Constructor(
              name,
              IntStream.range(0, it.fields().size())
                  .mapToObj(
                      i -> names.getOrDefault(Map.entry(it.symbol(), i), name + "." + (i + 1)))
                  .collect(toImmutableList()),
              family.at(term, it.fields()).stream().map(this::sort).collect(toImmutableList()),
              sort));
    }
    constructors.put(sort, built);
    return new Datatype(
        sort,
        ImmutableList.copyOf(built.values()),
        instances.grounds(term),
        instances.bisimulation(term));
  }

  Optional<Constructor> constructor(Sort sort, Symbol symbol) {
    return datatype(sort).map(unused -> requireNonNull(constructors.get(sort)).get(symbol.name()));
  }

  /** The function that applies the members of an arrow, which is otherwise an opaque sort. */
  Optional<Declared> application(Sort sort) {
    return arrow(sort)
        .map(
            it ->
                new Declared(
                    Declared.APPLICATION,
                    ImmutableList.of(sort, sort(it.positions())),
                    sort(it.labels())));
  }

  private Optional<Arrow> arrow(Sort sort) {
    return shapes.labellings().arrow(term(sort));
  }

  /**
   * The functions, with their sorts, the given ones, and all those in the fields of these. Each
   * arrow comes with its application.
   */
  public Signature signature(Collection<Sort> given, Map<Declared, ImmutableSet<Axiom>> functions) {
    Set<Sort> seen = new LinkedHashSet<>(given);
    for (Declared function : functions.keySet()) {
      seen.addAll(function.domain());
      seen.add(function.range());
    }
    seen.remove(Sort.BOOL);
    List<Sort> queue = new ArrayList<>(seen);
    ImmutableList.Builder<Sort> opaque = ImmutableList.builder();
    ImmutableMap.Builder<Sort, Datatype> free = ImmutableMap.builder();
    Map<Declared, ImmutableSet<Axiom>> all = new LinkedHashMap<>(functions);
    for (int i = 0; i < queue.size(); i++) {
      Optional<Datatype> datatype = datatype(queue.get(i));
      if (datatype.isEmpty()) {
        opaque.add(queue.get(i));
        Declared application = application(queue.get(i)).orElse(null);
        if (application != null) {
          all.put(
              application,
              ImmutableSet.of(arrow(queue.get(i)).orElseThrow().labelling().functional()));
          Stream.of(application.domain().get(1), application.range())
              .filter(seen::add)
              .forEach(queue::add);
        }
        continue;
      }
      free.put(queue.get(i), datatype.get());
      for (Constructor constructor : datatype.get().constructors()) {
        constructor.domain().stream().filter(seen::add).forEach(queue::add);
      }
    }
    return new Signature(opaque.build(), free.buildOrThrow(), ImmutableMap.copyOf(all));
  }
}
