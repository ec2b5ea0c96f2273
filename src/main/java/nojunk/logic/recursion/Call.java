package nojunk.logic.recursion;

import nojunk.logic.data.Expr.App;

/** A recursive call in the body of an equation. */
public record Call(Equation equation, App term) {}
