package nojunk.logic.eval;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;

/** What evaluation needs to know of a sort, in arrays indexed by the constructors' tags. */
final class Shape {
  final Sort sort;
  final ImmutableList<Constructor> constructors;
  final boolean codata;
  final boolean holdsCodata;
  final Shape[][] fields;

  /** Whether a field can hold a value of this sort again. */
  final boolean[][] recursive;

  /** How much a constructor adds to the size of the smallest value. */
  final int[] costs;

  private Shape(Sort sort, Domains domains) {
    this.sort = sort;
    constructors = domains.constructors(sort);
    codata = sort.kind() == Sort.Kind.CODATA;
    holdsCodata = domains.holdsCodata(sort);
    fields = new Shape[constructors.size()][];
    recursive = new boolean[constructors.size()][];
    costs = new int[constructors.size()];
  }

  static Shape of(Sort sort, Domains domains, Map<Sort, Shape> known) {
    Shape shape = known.get(sort);
    if (shape != null) {
      return shape;
    }
    shape = new Shape(sort, domains);
    known.put(sort, shape);
    for (int tag = 0; tag < shape.costs.length; tag++) {
      Constructor constructor = shape.constructors.get(tag);
      ImmutableList<Sort> domain = constructor.domain();
      shape.costs[tag] =
          sort.kind() == Sort.Kind.OPAQUE
              ? tag
              : domains.weight(constructor) - domains.weight(sort);
      shape.fields[tag] = new Shape[domain.size()];
      shape.recursive[tag] = new boolean[domain.size()];
      for (int i = 0; i < domain.size(); i++) {
        shape.fields[tag][i] = of(domain.get(i), domains, known);
        shape.recursive[tag][i] = domains.within(domain.get(i)).contains(sort);
      }
    }
    return shape;
  }
}
