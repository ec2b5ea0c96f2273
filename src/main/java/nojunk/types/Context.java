package nojunk.types;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Patterns;

/** Variables in the order of their binding, each with what is assumed of it. */
final class Context {
  private record Entry(ElementVar variable, List<Pattern> guards) {}

  private final List<Entry> entries = new ArrayList<>();

  Context add(ElementVar variable, List<Pattern> guards) {
    entries.add(new Entry(variable, guards));
    return this;
  }

  Context add(ElementVar variable, Pattern sort) {
    return add(variable, List.of(new Pattern.Subset(variable, Patterns.inh(sort))));
  }

  Pattern forall(Pattern body) {
    Pattern result = body;
    for (Entry entry : Lists.reverse(entries)) {
      for (Pattern guard : Lists.reverse(entry.guards())) {
        result = new Pattern.Implies(guard, result);
      }
      result = new Pattern.Forall(entry.variable(), result);
    }
    return result;
  }

  Pattern exists(Pattern body) {
    Pattern result = body;
    for (Entry entry : Lists.reverse(entries)) {
      for (Pattern guard : Lists.reverse(entry.guards())) {
        result = Patterns.and(guard, result);
      }
      result = new Pattern.Exists(entry.variable(), result);
    }
    return result;
  }
}
