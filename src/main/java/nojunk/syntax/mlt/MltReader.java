package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import nojunk.logic.Theory;
import nojunk.syntax.OwnStack;
import nojunk.syntax.ReadError;
import nojunk.types.Form;
import nojunk.types.Type;

/** Reads theories from the .mlt language. Bad input gives errors and never an exception. */
public final class MltReader {
  /**
   * What a file holds.
   *
   * @param theories in the order written, the file's own specs that have no error and import none
   * @param types of each of those specs, by its name
   * @param errors those of the file and of all that it includes
   * @param emptiness the complaint, if there are no errors and all of its specs are empty
   * @param sources the lines of each file that was read, by its name
   */
  public record Result(
      ImmutableList<Theory> theories,
      ImmutableMap<String, SpecTypes> types,
      ImmutableList<ReadError> errors,
      Optional<ReadError> emptiness,
      ImmutableMap<String, ImmutableList<String>> sources) {}

  /** A functor's body, or else the errors in its text. */
  public record FunctorResult(Optional<Type> type, ImmutableList<ReadError> errors) {}

  private static final String FUNCTOR = "<functor>";

  private MltReader() {}

  /** Origins and errors name the file as the path is given. */
  public static Result read(Path file) {
    return read(file, Form.CONSTRUCTORS);
  }

  public static Result read(Path file, Form form) {
    return read(file, form, UnaryOperator.identity());
  }

  /** The locator gives, for this file and each that it includes, the path to read it from. */
  public static Result read(Path file, Form form, UnaryOperator<Path> locator) {
    Supplier<SourceText> source = () -> SourceText.read(file.toString(), locator.apply(file));
    return load(source, file, form, locator);
  }

  /** Reads the text as if the named file held it. Includes are read from beside that file. */
  public static Result parse(String fileName, String text) {
    return parse(fileName, text, Form.CONSTRUCTORS);
  }

  public static Result parse(String fileName, String text, Form form) {
    Supplier<SourceText> source = () -> SourceText.of(fileName, text);
    return load(source, pathOf(fileName), form, UnaryOperator.identity());
  }

  /**
   * Reads the body of a functor, such as {@code 1 + E * X}. {@code X} is its variable, and every
   * other free name is a symbol. Errors name the file {@code <functor>}.
   */
  public static FunctorResult parseFunctor(String expression) {
    return OwnStack.read(
        Limits.STACK_BYTES,
        FUNCTOR,
        () -> {
          Type type = FunctorExpression.read(SourceText.of(FUNCTOR, expression));
          return new FunctorResult(Optional.of(type), ImmutableList.of());
        },
        error -> new FunctorResult(Optional.empty(), ImmutableList.of(error)));
  }

  private static Result load(
      Supplier<SourceText> source, Path path, Form form, UnaryOperator<Path> locator) {
    return OwnStack.read(
        Limits.STACK_BYTES,
        path.toString(),
        () -> elaborate(source.get(), path, form, locator),
        MltReader::refusal);
  }

  private static Result elaborate(
      SourceText source, Path path, Form form, UnaryOperator<Path> locator) {
    Reading reading = new Reading(form);
    Loader loader = new Loader(reading, locator);
    LinkedFile file = loader.load(source, path);
    ImmutableList<Theory> theories =
        file.own().stream()
            .flatMap(spec -> spec.theory().stream())
            .collect(ImmutableList.toImmutableList());
    ImmutableMap<String, SpecTypes> types =
        file.own().stream()
            .filter(spec -> spec.theory().isPresent())
            .collect(
                ImmutableMap.toImmutableMap(spec -> spec.name().value(), ElaboratedSpec::types));
    ImmutableList<ReadError> errors = reading.errors().sorted();
    Optional<ReadError> emptiness =
        errors.isEmpty() && file.own().stream().allMatch(ElaboratedSpec::isEmpty)
            ? Optional.of(ReadError.ofEmptyFile(source.name(), "every spec of the file is empty"))
            : Optional.empty();
    return new Result(theories, types, errors, emptiness, loader.sources());
  }

  private static Result refusal(ReadError error) {
    return new Result(
        ImmutableList.of(),
        ImmutableMap.of(),
        ImmutableList.of(error),
        Optional.empty(),
        ImmutableMap.of());
  }

  /** A name such as {@code <stdin>} is no path on every system; it lies in the working folder. */
  private static Path pathOf(String fileName) {
    try {
      return Path.of(fileName);
    } catch (InvalidPathException e) {
      return Path.of("");
    }
  }
}
