package nojunk.syntax.kore;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Origin;
import nojunk.logic.Theory;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Encoding;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.syntax.Dialect;
import nojunk.syntax.Source;
import nojunk.syntax.TheoryFile;
import nojunk.syntax.kore.Syntax.Assertion;
import nojunk.syntax.kore.Syntax.ModuleSyntax;

/**
 * Reads the last module of a Kore definition, with its imports, as one theory. Bad input gives
 * errors and never an exception.
 */
public final class KoreReader {
  /**
   * How to read.
   *
   * @param literal whether to take the axioms as written, and not as K means them
   * @param generatedOnly whether to keep only the axioms that K makes from the grammar
   */
  public record Options(boolean literal, boolean generatedOnly) {
    public static final Options INTENDED = new Options(false, false);
    public static final Options LITERAL = new Options(true, false);
  }

  private record Checked(
      String module,
      int at,
      int end,
      boolean isClaim,
      Formula formula,
      Attributes attributes,
      boolean speaksOfReachability) {}

  private static final Dialect KORE =
      new Dialect(
          ".kore", Limits.FILE_MEGABYTES, Limits.STACK_BYTES, Scanner.VERBATIM, Scanner::isInName);

  private final Source source;
  private final Options options;

  private KoreReader(Source source, Options options) {
    this.source = source;
    this.options = options;
  }

  public static boolean isKore(String fileName) {
    return KORE.names(fileName);
  }

  /** Origins and errors give the file the name, whatever its path. */
  public static TheoryFile read(String name, Path file, Options options) {
    return KORE.read(name, file, source -> new KoreReader(source, options).theory());
  }

  /** Reads the text as if the named file held it. */
  public static TheoryFile parse(String name, String text, Options options) {
    return KORE.parse(name, text, source -> new KoreReader(source, options).theory());
  }

  /** A stage with errors is the last, as the next would report what follows from them. */
  private Optional<Theory> theory() {
    Parser parser = new Parser(source);
    List<ModuleSyntax> parsed = parser.modules();
    if (source.hasErrors()) {
      return Optional.empty();
    }
    Modules modules = new Modules(source, parsed);
    if (source.hasErrors()) {
      return Optional.empty();
    }
    Signature signature = new Signature(source, modules);
    if (source.hasErrors()) {
      return Optional.empty();
    }
    DomainValues values = new DomainValues(options.literal());
    List<Checked> sentences =
        check(parser, modules, signature, new Aliases(signature, values, options.literal()));
    if (source.hasErrors()) {
      return Optional.empty();
    }
    Definition definition =
        define(new Declarations(source, signature, sortsWithValues(sentences)), sentences);
    ModuleSyntax main = modules.main();
    if (signature.mainSorts().isEmpty()
        && signature.mainSymbols().isEmpty()
        && sentences.isEmpty()) {
      source.noteEmpty(
          "the last module, " + main.name() + ", has and imports no sort, symbol, axiom or claim");
    }
    Origin origin = source.origin(main.name(), main.at(), main.at(), "module " + main.name(), "");
    return source.hasErrors()
        ? Optional.empty()
        : Optional.of(Encoding.theory(main.name(), origin, definition));
  }

  /** A value in a claim does not count, as a claim must not change the theory. */
  private static Set<String> sortsWithValues(List<Checked> sentences) {
    Set<String> sorts = new HashSet<>();
    for (Checked sentence : sentences) {
      Formulas.walk(
          sentence.formula(),
          part -> {
            if (part instanceof Formula.Value && !sentence.isClaim()) {
              sorts.add(part.sort().name());
            }
          });
    }
    return sorts;
  }

  /** Checks every module, and gives the sentences of those that the main one sees. */
  private List<Checked> check(
      Parser parser, Modules modules, Signature signature, Aliases aliases) {
    signature.aliases().forEach(alias -> source.attempt(() -> aliases.check(alias)));
    List<Checked> sentences = new ArrayList<>();
    for (ModuleSyntax module : modules.all()) {
      String name = module.name();
      for (int offset : module.assertions()) {
        Assertion it = parser.assertionAt(offset);
        source.attempt(
            () -> {
              int uses = aliases.reachabilityUses();
              Formula formula =
                  aliases.checker(signature.scope(name, it.parameters())).sentence(it.pattern());
              if (modules.isInMain(name)) {
                sentences.add(
                    new Checked(
                        name,
                        it.at(),
                        it.end(),
                        it.isClaim(),
                        formula,
                        it.attributes(),
                        aliases.reachabilityUses() > uses));
              }
            });
      }
    }
    return sentences;
  }

  private Definition define(Declarations declared, List<Checked> sentences) {
    SentenceNames names = new SentenceNames(declared);
    Repairs repairs = new Repairs();
    List<Written> axioms = new ArrayList<>();
    ImmutableList.Builder<Sentence> claims = ImmutableList.builder();
    for (Checked checked : sentences) {
      Sentence sentence = sentence(checked, declared, names);
      if (checked.isClaim()) {
        claims.add(sentence);
      } else {
        axioms.add(new Written(sentence, checked.formula(), checked.attributes(), checked.at()));
      }
      if (checked.speaksOfReachability() && (checked.isClaim() || isWanted(sentence))) {
        repairs.note(Fault.REACHABILITY, sentence);
      }
    }
    AttributeFacts facts = new AttributeFacts(declared, names);
    axioms.addAll(0, facts.functional(axioms));
    List<Written> wanted = axioms.stream().filter(it -> isWanted(it.sentence())).toList();
    if (!options.literal()) {
      return new IntendedReading(source, declared, facts, repairs, axioms)
          .definition(wanted, claims.build());
    }
    ImmutableList<Sentence> all =
        Stream.concat(facts.ofSorts(false).stream(), wanted.stream().map(Written::sentence))
            .collect(toImmutableList());
    return new Definition(
        declared.sorts(), declared.symbols(), all, claims.build(), ImmutableList.of());
  }

  private boolean isWanted(Sentence axiom) {
    return axiom.kind().isGenerated() || !options.generatedOnly();
  }

  private Sentence sentence(Checked checked, Declarations declared, SentenceNames names) {
    Formula formula = checked.formula();
    Attributes attributes = checked.attributes();
    Kind kind = Kinds.of(formula, attributes, declared);
    return new Sentence(
        names.of(formula, kind, attributes, checked.isClaim()),
        kind,
        new Fact.Holds(formula),
        source.origin(
            checked.module(),
            checked.at(),
            checked.end(),
            KorePrinter.print(formula),
            attributes.place()));
  }
}
