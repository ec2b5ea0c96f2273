package nojunk.check;

import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** How to read a file. Immutable: start from {@link #defaults} and derive what you need. */
public final class ReadOptions {
  private final TypeForm form;
  private final UnaryOperator<Path> locator;

  private ReadOptions(TypeForm form, UnaryOperator<Path> locator) {
    this.form = form;
    this.locator = locator;
  }

  /** Types with constructors, and each file read from its own path. */
  public static ReadOptions defaults() {
    return new ReadOptions(TypeForm.CONSTRUCTORS, UnaryOperator.identity());
  }

  public ReadOptions withForm(TypeForm form) {
    return new ReadOptions(form, locator);
  }

  /**
   * Reads each file, included ones too, from the path that the locator gives for it, such as a copy
   * from another revision. Findings and errors keep the original path.
   */
  public ReadOptions withLocator(UnaryOperator<Path> locator) {
    return new ReadOptions(form, locator);
  }

  /** Names the options that shape a theory. The wording may change. */
  @Override
  public String toString() {
    return "ReadOptions{form=" + form + "}";
  }

  TypeForm form() {
    return form;
  }

  UnaryOperator<Path> locator() {
    return locator;
  }
}
