package nojunk.batch;

import com.google.common.util.concurrent.ExecutionError;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import nojunk.check.InputError;

/** Work on one file or spec, whose failure must not stop the rest. */
sealed interface Attempt<T> {
  /** It gave this. */
  record Done<T>(T value) implements Attempt<T> {}

  /** The program itself failed. */
  record Failed<T>(InputError fault, Throwable cause) implements Attempt<T> {}

  static <T> Attempt<T> of(String file, String subject, Supplier<T> work) {
    try {
      return new Done<>(work.get());
    } catch (RuntimeException | VirtualMachineError | ExecutionError | AssertionError e) {
      return new Failed<>(Inputs.error(file, "nojunk itself failed on " + subject + ": " + e), e);
    }
  }

  static <T> Attempt<T> reading(Path file, Supplier<T> work) {
    return of(file.toString(), "this file", work);
  }

  /** The value, or else nothing, with the fault noted and told. */
  default Optional<T> orReport(List<InputError> faults, Listener<?> listener) {
    if (this instanceof Failed<T> failed) {
      faults.add(failed.fault());
      listener.fault(failed.cause());
      return Optional.empty();
    }
    return Optional.of(((Done<T>) this).value());
  }
}
