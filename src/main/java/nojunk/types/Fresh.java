package nojunk.types;

import java.util.HashSet;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Variables;

/** Hands out variables that differ from each other and from those free in a pattern. */
final class Fresh {
  private final Set<Variable> taken;

  Fresh(Pattern context) {
    taken = new HashSet<>(Variables.free(context));
  }

  ElementVar element(String hint) {
    ElementVar variable = (ElementVar) Variables.apart(new ElementVar(hint), taken);
    taken.add(variable);
    return variable;
  }
}
