import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;

/** The least that a Java program with z3-turnkey can do: load it and check one formula. */
public final class Minimal {
  private Minimal() {}

  public static void main(String[] arguments) {
    try (Context context = new Context()) {
      Solver solver = context.mkSolver();
      System.out.println(solver.check(context.mkBoolConst("p")));
    }
  }
}
