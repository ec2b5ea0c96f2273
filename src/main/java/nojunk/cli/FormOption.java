package nojunk.cli;

import nojunk.check.ReadOptions;
import nojunk.check.TypeForm;
import nojunk.types.Form;
import picocli.CommandLine.Option;

/** The option of every command that expands types. */
final class FormOption {
  @Option(
      names = "--form",
      paramLabel = "constructors|container",
      description = "State types with a symbol for each constructor (default), or as containers.")
  private TypeForm form = TypeForm.CONSTRUCTORS;

  ReadOptions forChecking() {
    return ReadOptions.defaults().withForm(form);
  }

  Form forGenerating() {
    return Form.valueOf(form.name());
  }
}
