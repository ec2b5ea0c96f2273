package nojunk.prove;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A budget in steps, so that a search ends at the same place on every run unless time runs out. */
final class Effort {
  private static final int STEPS_PER_LOOK = 256;

  /** Ends the search that the budget was for. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private BooleanSupplier stop = () -> false;
  private long spent;
  private long limit = Long.MAX_VALUE;
  private long nextLook;
  private boolean stopped;

  void watch(BooleanSupplier timeIsUp) {
    stop = timeIsUp;
    stopped = false;
  }

  void spend(int steps) {
    spent += steps;
    if (spent >= nextLook) {
      nextLook = spent + STEPS_PER_LOOK;
      stopped = stop.getAsBoolean();
    }
    if (stopped || spent > limit) {
      throw new Spent();
    }
  }

  /** Runs a search on at most so many of the remaining steps. Empty if they run out. */
  <T> Optional<T> within(long steps, Supplier<Optional<T>> search) {
    long outer = limit;
    limit = Math.min(outer, spent + steps);
    try {
      return search.get();
    } catch (Spent e) {
      return Optional.empty();
    } finally {
      limit = outer;
    }
  }
}
