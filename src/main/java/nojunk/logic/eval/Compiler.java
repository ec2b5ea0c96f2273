package nojunk.logic.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sort;
import nojunk.logic.eval.Code.Op;

/** Compiles terms, and each definition when it is first called. */
final class Compiler {
  /** Selectors of a variable are cheaper to repeat than to share, up to this many nodes. */
  private static final int CHEAP = 3;

  private final Domains domains;
  private final Map<Declared, Definition> definitions;
  private final Map<Sort, Shape> shapes = new HashMap<>();
  private final Map<Declared, Code> bodies = new HashMap<>();

  Compiler(Domains domains, Map<Declared, Definition> definitions) {
    this.domains = domains;
    this.definitions = definitions;
  }

  Shape shape(Sort sort) {
    return Shape.of(sort, domains, shapes);
  }

  /** A {@code BODY} whose first slots are the parameters. */
  Code compile(List<Var> parameters, Expr term) {
    return fill(new Code(Op.BODY, shape(term.sort()), 0), parameters, term);
  }

  private Code fill(Code body, List<Var> parameters, Expr term) {
    Scope scope = new Scope(parameters);
    scope.findRepeats(term, new HashSet<>());
    body.parts = new Code[] {scope.code(term)};
    body.index = scope.slots;
    return body;
  }

  private Code body(Definition definition) {
    Code body = bodies.get(definition.function());
    if (body == null) {
      body = new Code(Op.BODY, shape(definition.function().range()), 0);
      bodies.put(definition.function(), body);
      fill(body, definition.parameters(), definition.body());
    }
    return body;
  }

  private int tag(Constructor constructor) {
    return domains.constructors(constructor.range()).indexOf(constructor);
  }

  private final class Scope {
    private final Map<Expr, Code> done = new HashMap<>();
    private final Set<Expr> repeated = new HashSet<>();
    private int slots;

    Scope(List<Var> parameters) {
      for (Var parameter : parameters) {
        done.put(parameter, new Code(Op.VARIABLE, shape(parameter.sort()), slots++));
      }
    }

    void findRepeats(Expr term, Set<Expr> seen) {
      if (seen.add(term)) {
        for (Expr part : term.parts()) {
          findRepeats(part, seen);
        }
      } else if (!isCheap(term)) {
        repeated.add(term);
      }
    }

    private boolean isCheap(Expr term) {
      return !(term instanceof App app)
          || (app.size() <= CHEAP
              && !(app.function() instanceof Declared)
              && app.function() != Builtin.EQUALS
              && app.parts().stream().allMatch(this::isCheap));
    }

    Code code(Expr term) {
      Code code = done.get(term);
      if (code == null) {
        code = term instanceof App app ? apply(app) : new Code(Op.UNKNOWN, shape(term.sort()), 0);
        if (repeated.contains(term)) {
          code = new Code(Op.SHARED, code.shape, slots++, code);
        }
        done.put(term, code);
      }
      return code;
    }

    private Code apply(App app) {
      Code[] parts = new Code[app.parts().size()];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = code(app.argument(i));
      }
      Shape shape = shape(app.sort());
      Fun function = app.function();
      Code code;
      if (function instanceof Builtin builtin) {
        code =
            switch (builtin) {
              case NOT -> new Code(Op.TEST, shape, 0, parts);
              case AND -> new Code(Op.JUNCTION, shape, 0, parts);
              case OR -> new Code(Op.JUNCTION, shape, 1, parts);
              case ITE -> new Code(Op.ITE, shape, 0, parts);
              case EQUALS -> new Code(Op.EQUALS, shape, 0, parts);
            };
      } else if (function instanceof Constructor constructor) {
        code = new Code(Op.BUILD, shape, tag(constructor), parts);
        code.constant = parts.length == 0 ? new Cell(code.index, Cell.NONE) : null;
      } else if (function instanceof Fun.Tester tester) {
        code = new Code(Op.TEST, shape, tag(tester.constructor()), parts);
      } else if (function instanceof Fun.Selector selector) {
        code = new Code(Op.SELECT, shape, selector.index(), parts);
        code.tag = tag(selector.constructor());
      } else {
        Definition definition = definitions.get((Declared) function);
        code = new Code(definition == null ? Op.UNDEFINED : Op.CALL, shape, 0, parts);
        code.callee = definition == null ? code : body(definition);
      }
      code.function = function;
      return code;
    }
  }
}
