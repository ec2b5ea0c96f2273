package nojunk.syntax.kore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nojunk.syntax.Mistake;
import nojunk.syntax.Source;
import nojunk.syntax.kore.Syntax.AliasBody;
import nojunk.syntax.kore.Syntax.Assertion;
import nojunk.syntax.kore.Syntax.Call;
import nojunk.syntax.kore.Syntax.Head;
import nojunk.syntax.kore.Syntax.ModuleSyntax;
import nojunk.syntax.kore.Syntax.SortName;
import nojunk.syntax.kore.Syntax.SymbolSentence;
import nojunk.syntax.kore.Syntax.Term;

/** Kore's grammar. A syntax error costs its sentence, and parsing goes on with the next. */
final class Parser {
  private final Source source;
  private final Scanner scanner;

  Parser(Source source) {
    this.source = source;
    this.scanner = new Scanner(source.text());
  }

  /** The modules of the file. They are complete, and one at least, unless there are errors. */
  List<ModuleSyntax> modules() {
    List<ModuleSyntax> modules = new ArrayList<>();
    source.attempt(
        () -> {
          if (scanner.atEnd()) {
            throw Mistake.ofSyntax(0, "the file has no module, so there is nothing to check");
          } else if (!scanner.at('[')) {
            throw scanner.expected("the attributes that open a definition, such as []");
          }
          attributes();
          do {
            modules.add(module());
          } while (!scanner.atEnd());
        });
    return modules;
  }

  /** Parses again an axiom or claim that {@link #modules} found. */
  Assertion assertionAt(int offset) {
    scanner.advanceTo(offset);
    return assertion(scanner.peekWord());
  }

  private ModuleSyntax module() {
    scanner.expect("module");
    ModuleSyntax module =
        new ModuleSyntax(
            scanner.position(),
            scanner.name("a module's name", ""),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    while (!scanner.atEnd() && !Set.of("module", "endmodule").contains(scanner.peekWord())) {
      int start = scanner.position();
      try {
        sentence(module);
      } catch (Mistake mistake) {
        // A sentence that is cut short must not take the end of its module with it.
        scanner.skipToSentence(scanner.peekWord().equals("endmodule") ? start : mistake.offset());
        if (scanner.atEnd() || source.hasTooManyErrors()) {
          throw mistake;
        }
        source.report(mistake);
      }
    }
    scanner.expect("endmodule");
    attributes();
    return module;
  }

  private void sentence(ModuleSyntax module) {
    String keyword = scanner.peekWord();
    switch (keyword) {
      case "import" -> {
        scanner.expect(keyword);
        module
            .imports()
            .add(new Syntax.Import(scanner.position(), scanner.name("a module's name", "")));
        attributes();
      }
      case "sort", "hooked-sort" ->
          module.sorts().add(new Syntax.SortSentence(head(keyword, ""), attributes()));
      case "symbol", "hooked-symbol", "alias" -> module.symbols().add(symbol(keyword));
      case "axiom", "claim" -> module.assertions().add(assertion(keyword).at());
      default -> throw scanner.expected("a sentence or 'endmodule'");
    }
  }

  private Head head(String keyword, String signs) {
    int start = scanner.position();
    scanner.expect(keyword);
    int at = scanner.position();
    String name = scanner.name("a name", signs);
    if (Primitive.named(name) != null) {
      throw Mistake.ofSyntax(at, name + " is built in; choose another name");
    }
    return new Head(start, at, name, keyword.startsWith("hooked-"), parameters());
  }

  private SymbolSentence symbol(String keyword) {
    Head head = head(keyword, "\\");
    List<SortName> domain = list('(', ')', () -> sort(0));
    scanner.expect(':');
    SortName range = sort(0);
    Optional<AliasBody> body = Optional.empty();
    if (keyword.equals("alias")) {
      scanner.expect("where");
      Call left = call(scanner.position(), scanner.name("the alias's name", "\\"), 0);
      scanner.expect(":=");
      body = Optional.of(new AliasBody(left, pattern(0)));
    }
    return new SymbolSentence(head, domain, range, body, attributes());
  }

  private Assertion assertion(String keyword) {
    int at = scanner.position();
    scanner.expect(keyword);
    List<SortName> parameters = parameters();
    Term pattern = pattern(0);
    Attributes attributes = attributes();
    return new Assertion(
        at, scanner.lastEnd() - 1, keyword.equals("claim"), parameters, pattern, attributes);
  }

  private List<SortName> parameters() {
    return list(
        '{',
        '}',
        () ->
            new SortName(
                scanner.position(), scanner.name("a sort parameter", ""), true, List.of()));
  }

  private Attributes attributes() {
    return Attributes.of(list('[', ']', () -> pattern(0)));
  }

  private SortName sort(int depth) {
    int at = scanner.position();
    if (depth > Limits.SHALLOW_NESTING) {
      throw Limits.sortTooDeep(at);
    }
    String name = scanner.name("a sort", "");
    return scanner.at('{')
        ? new SortName(at, name, false, list('{', '}', () -> sort(depth + 1)))
        : new SortName(at, name, true, List.of());
  }

  private Term pattern(int depth) {
    int at = scanner.position();
    if (depth > Limits.WRITTEN_NESTING) {
      throw new Mistake(
          at, "this pattern nests more than " + Limits.WRITTEN_NESTING + " levels deep");
    } else if (scanner.at('"')) {
      return new Syntax.Text(at, scanner.string());
    }
    String name = scanner.name("a pattern", "\\@");
    if (name.charAt(0) == '@' || (name.charAt(0) != '\\' && scanner.at(':'))) {
      scanner.expect(':');
      return new Syntax.Variable(at, name, sort(0));
    } else if (name.charAt(0) != '\\' && !scanner.at('{')) {
      throw scanner.expected("'{' after a symbol, or ':' after a variable");
    }
    return call(at, name, depth);
  }

  private Call call(int at, String name, int depth) {
    Call call =
        new Call(at, name, list('{', '}', () -> sort(0)), list('(', ')', () -> pattern(depth + 1)));
    Primitive primitive = Primitive.named(name);
    if (primitive != null) {
      primitive.check(call);
    }
    return call;
  }

  private <T> List<T> list(char open, char close, Supplier<T> item) {
    scanner.expect(open);
    if (scanner.accept(close)) {
      return List.of();
    }
    List<T> items = new ArrayList<>(2);
    do {
      items.add(item.get());
    } while (scanner.accept(','));
    if (!scanner.accept(close)) {
      throw scanner.expected("',' or '" + close + "'");
    }
    return items;
  }
}
